import { mount } from 'svelte'
import './shared/styles/tokens.css'
import './shared/styles/base.css'
import './shared/styles/utilities.css'
import App from './App.svelte'

mount(App, { target: document.body })
