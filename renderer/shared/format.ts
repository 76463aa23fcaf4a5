export * from '../../core/words/format'
