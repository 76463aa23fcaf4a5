import type { Field } from '../choices'

/**
 * Each field's usual headers in English, German, Spanish, Portuguese and French, without accents, spaces
 * or filler words. A column with a word from an earlier group wins over one from a later group.
 */
export const WORDINGS: Record<Field, string[]> = {
  day: [
    'day tag dia jour journee workday productionday shiftdate arbeitstag schichtdatum jornada',
    `date datum fecha data workdate productiondate produktionsdatum produktionstag fechaproduccion
     dataproducao dateproduction`,
    `startdate datestart startday startdatum beginndatum fechainicio datainicio datedebut postingdate
     buchungsdatum arrivaldate`,
    'orderdate auftragsdatum fechapedido datapedido datecommande',
  ],
  job: [
    'job auftrag trabajo trabalho travail',
    `order workorder productionorder shoporder joborder wo case ticket fertigungsauftrag arbeitsauftrag fa
     orden ordentrabajo ordenfabricacion ordenproduccion ot pedido ordem ordemproducao ordemservico
     ordemfabrico os ordre ordrefabrication ordretravail of commande caso cas fall
     manufacturingorder mo po ord ordine commessa`,
    'task aufgabe tarea tarefa tache lot batch charge lote request op',
    'id name no nr number nummer # item',
  ],
  type: [
    'type jobtype typ auftragsart auftragstyp tipo tipotrabajo tipotrabalho typetravail',
    `activity operation process tasktype operationtype vorgang arbeitsgang tatigkeit aktivitat actividad
     operacion proceso atividade operacao processo activite`,
    `product prod producttype part parttype article item sku material produkt artikel teil teile werkstuck sach
     producto pieza articulo referencia produto peca artigo produit piece reference
     itemtomanufacture productionitem finalproduct finishedgood`,
    'kind category family kategorie categoria familia categorie famille model modell modelo modele task',
  ],
  quantity: [
    'quantity qty menge cantidad quantidade quantite qte qtd qtde cant',
    `qtycompleted quantitycompleted completedqty completedquantity goodqty qtygood goodquantity qtyproduced
     quantityproduced producedqty yield gutmenge gutstuck istmenge stuckzahl cantidadproducida cantidadbuena
     quantidadeproduzida qtdproduzida quantiteproduite quantitebonne qteproduite qtebonne
     manufacturedqty totalcompletedqty`,
    'pieces pcs units count stuck stk anzahl piezas unidades pecas unites',
    `orderqty orderquantity workorderqty lotsize batchsize auftragsmenge sollmenge losgrosse amount
     qtytomanufacture quantitytoproduce quantitytobeproduced originalproductionquantity`,
  ],
  option: ['option opcion opcao alternative alternativa variant variante'],
  machine: [
    'machine maschine maschinen maquina',
    `resource workcenter workcentre workstation station equipment mach mc ressource arbeitsplatz anlage
     betriebsmittel recurso centrotrabajo puesto puestotrabajo equipo centrotrabalho posto postotrabalho
     equipamento poste postetravail postecharge centrecharge equipement assignedto`,
    'line cell asset server link linie linea linha ligne',
    `person agent worker operator employee clerk mitarbeiter bearbeiter persona operario operador pessoa
     personne operateur`,
  ],
  load: [
    'load',
    `duration runtime processingtime processtime machinetime worktime timetaken timespent elapsed elapsedtime
     dauer laufzeit bearbeitungszeit bearbeitungsdauer maschinenzeit istzeit istdauer arbeitszeit duracion
     tiempoproceso tiempoejecucion duracao tempoprocesso tempoprocessamento tempoexecucao duree
     tempsexecution tempsusinage tempstraitement tempspasse belastung last carga charge workload
     runhours runminutes`,
    'seconds minutes hours',
    'span totaltime gesamtzeit time zeit tiempo tempo temps',
    'value amount cost wert valor valeur utility',
  ],
  setup: [
    `setup setuptime setupduration changeovertime rustzeit rustdauer einrichtzeit tiempopreparacion temposetup
     tempopreparacao tempsreglage tempspreparation setupinload`,
  ],
  units: ['unit units uom timeunit einheit zeiteinheit unidad unidade unite'],
  start: [
    `start starttime started startedat starttimestamp startdatetime begin begintime beginn startzeit anfang
     istbeginn iststart inicio horainicio fechahorainicio datahorainicio comienzo debut heuredebut
     dateheuredebut`,
    'timestamp datetime zeitstempel from von desde de',
    'time uhrzeit zeit hora heure',
  ],
  end: [
    `end endtime ended endedat endtimestamp enddatetime finish finishtime finished finishedat stop stoptime
     complete completed completedat completetime completiontime completetimestamp ende endzeit endezeit
     istende fin horafin fechahorafin final horafinal fim horafim datahorafim termino horatermino heurefin
     dateheurefin`,
    'to until bis hasta ate a',
  ],
  'end-day': [
    'enddate dateend endday finishdate completiondate enddatum endedatum fechafin datafim datatermino datefin',
  ],
  order: [
    `order workorder productionorder manufacturingorder shoporder wo mo auftrag fertigungsauftrag orden
     ordenfabricacion ordenproduccion pedido ordem ordemproducao ordre ordrefabrication commande ordine`,
  ],
  step: [
    `step routestep routingstep processstep operationno operationnumber operationseq operationsequence opno opseq
     sequenceid schritt arbeitsschritt vorgangsnr vorgangsnummer avo afo paso passo etapa etape fase phase stage`,
    'seq sequence position pos op oper folge secuencia sequencia',
  ],
  arrival: [
    `arrival arrivaltime arrivaldate arrived arrivedat arrives release releasetime releasedate ankunft
     ankunftszeit llegada chegada arrivee`,
  ],
  due: [
    `due duedate duetime dueat dueby deadline termin liefertermin fallig falligkeit vencimiento plazo prazo
     echeance`,
  ],
  priority: [
    'priority prio prioritat prioridad prioridade priorite priorita urgency dringlichkeit urgencia urgence',
    'rush urgent eilig urgente',
  ],
  family: [
    `family productfamily partfamily setupfamily setupgroup currentfamily setupfor familie produktfamilie
     rustfamilie rustgruppe familia famille famiglia`,
  ],
  status: ['status state event eventtype zustand ereignis estado evento situacao statut etat stato'],
  // A product is looked for among the words for a type.
  product: [],
  shift: ['shift workingshift workshift schicht turno equipe ploeg zmiana'],
  days: ['days weekday weekdays dayweek tage wochentag wochentage dias jours giorni'],
  minutes: ['changeover changeovertime umrustzeit cambio troca changement'],
  rate: [
    `speed runrate productionrate throughput cycle cycletime takt takttime geschwindigkeit leistung zyklus
     zykluszeit taktzeit stuckzeit velocidad velocidade ciclo tiempociclo tempociclo vitesse cadence tempscycle`,
    'rate',
  ],
  cavities: [
    'cavities cavity kavitaten nester fachzahl nutzen cavidades empreintes impronte piecescycle partscycle',
  ],
  request: ['request anfrage solicitud peticion solicitacao requisicao demande requete', 'flow job id name'],
  from: ['from source src origin von quelle desde de origen origem origine', 'start'],
  to: ['to target destination dest dst sink nach ziel hasta a destino para vers', 'end'],
  amount: [
    'amount demand traffic volume bedarf menge demanda trafico cantidad trafego quantidade trafic quantite',
    'load size rate bandwidth quantity qty debit montant valor value',
  ],
  path: ['path paths route routes pfad weg ruta camino rota caminho chemin itineraire'],
  capacity: [
    'capacity kapazitat capacidad capacidade capacite cap',
    `available availability availabletime availabletoday today bandwidth entitlement verfugbar verfugbarkeit
     bandbreite disponible disponibles disponibilidad disponivel disponiveis disponibilite anchobanda`,
    'minutes hours',
  ],
  backlog: [
    `backlog queue queued initialload startload currentload ruckstand vorbelegung auftragsbestand pendiente
     cargainicial atraso pendente encours arriere retard chargeinitiale`,
  ],
  length: [
    'length distance lange entfernung longitud distancia comprimento longueur',
    'weight cost metric km',
  ],
  // A work log records what happened, such as the time that a job queued, so there only the first group counts.
  earliest: ['earliest', 'earlieststart notbefore materialdate'],
  needs: ['needs', 'requiredresources resourcesneeded'],
  wait: ['wait', 'waittime waitafter'],
  transfer: ['transfer', 'transferbatch transferbatchsize sendaheadquantity sendaheadqty'],
  after: ['after', 'predecessor predecessors'],
  resource: ['resource ressource recurso'],
  count: ['count', 'headcount machinecount numberofmachines'],
}

/** Kinds of machine. Such a header stands over one machine's times, or over the names of several. */
export const MACHINE_KINDS = `saw mill lathe press drill grinder laser welder printer cutter oven furnace kiln mixer
  extruder loom robot cnc host runner sage frase drehbank presse ofen drucker sierra fresadora torno prensa horno
  impresora inyectora serra forno injetora scie fraiseuse`

/** Words that say which moment a column of dates or times holds, wherever they stand in its header. */
export const MOMENT_WORDS = {
  due: `due deadline eta delivery promised promise required need needed termin liefer fallig falligkeit wunsch
    entrega vencimiento limite plazo prazo echeance livraison delai scadenza consegna`,
  arrival: `arrival arrived received release released ready created creation opened submit submitted queued
    ankunft eingang auftragseingang freigabe erstellt llegada recepcion recibido liberada liberacao chegada
    recebido arrivee reception arrivo`,
  start: `start started begin began from beginn anfang von ini inic inicio inicial desde debut inizio`,
  end: `end ended finish finished stop completed completion closed resolved to until ende bis fim fin final
    termino hasta fine`,
} satisfies Partial<Record<Field, string>>

/** Headers of a time taken that leave the setup out. */
export const RUN_ONLY = /run|process|cycle|lauf|bearbeitung|proceso|ejecuc|execu|usinage|traitement/

/** Heads the part of each load that is setup, as `inspect` prints it. */
export const SETUP_IN_LOAD = 'setup in load'

/** Words that do not change what a header means, as in "Machine no." or "Fecha de inicio". */
export const FILLERS = `id no nr num number name code desc description of the in per actual real reel reelle ist reais reales ref
  nummer bezeichnung de del do da du la le d l en em n numero nombre nome nom codigo cod descripcion descricao`

/** The same where German joins them on, as in "Auftragsnummer". */
export const JOINED_FILLER = /s?(?:nummer|nr|name|bezeichnung|id)$/

export const TOTALS = `total totals sum subtotal grandtotal average mean summe gesamt gesamtsumme insgesamt
  gesamtergebnis zwischensumme mittelwert durchschnitt totales totalgeneral suma promedio totais totalgeral
  soma totaux somme soustotal moyenne`

/** Columns that stand beside the machines of a matrix, often with numbers in them. */
export const NOT_MACHINES = `note notes comment comments remark remarks text priority prio due duedate deadline
  customer client price weight shift week month year status row index seq sequence position pos bemerkung
  notiz kommentar prioritat termin liefertermin kunde preis gewicht schicht woche kw lfd nota notas
  comentario comentarios observaciones prioridad cliente precio peso turno semana observacoes prioridade
  prazo preco remarque commentaire priorite echeance prix poids semaine pauses`
