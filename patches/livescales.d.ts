// The vocabulary of LiveScales patches, as written by `livescales repl --types`.

interface Keys {
  address?: any;
  amp?: any;
  args?: any;
  attack?: any;
  breath?: any;
  buffer?: any;
  cents?: any;
  crossfade?: any;
  ctranspose?: any;
  cut?: any;
  db?: any;
  decay?: any;
  degree?: any;
  delay?: any;
  delta?: any;
  detune?: any;
  detuneHz?: any;
  dur?: any;
  effort?: any;
  endLoop?: any;
  freq?: any;
  gtranspose?: any;
  harmonic?: any;
  human?: any;
  id?: any;
  interpolation?: any;
  key?: any;
  language?: any;
  legato?: any;
  level?: any;
  levelEnv?: any;
  loopGate?: any;
  lyric?: any;
  midiOut?: any;
  midinote?: any;
  mono?: any;
  mtranspose?: any;
  note?: any;
  octave?: any;
  octaveRatio?: any;
  oneShot?: any;
  ownSpeed?: any;
  pan?: any;
  part?: any;
  pitchEnv?: any;
  portamento?: any;
  pressureSwell?: any;
  rate?: any;
  registerShift?: any;
  release?: any;
  reverb?: any;
  root?: any;
  rootFreq?: any;
  scale?: any;
  spread?: any;
  startLoop?: any;
  startPos?: any;
  stepsPerOctave?: any;
  stretch?: any;
  strum?: any;
  sustain?: any;
  tempo?: any;
  timingOffset?: any;
  tuningStep?: any;
  type?: any;
  unison?: any;
  velocity?: any;
  vibrato?: any;
  vibratoRate?: any;
  voice?: any;
  vowel?: any;
  vowelEnv?: any;
  vowelGlide?: any;
  vowelShift?: any;
  width?: any;
  [own: `_${string}`]: any;
}

interface Rest {}

/** Sends to a control address. A list is spread, and an object becomes NAME VALUE pairs. */
declare function send(address: string, ...args: any[]): void;
/** Prints values on the server's terminal. */
declare function print(...values: any[]): void;
/** Restarts all chance from a number, so that what follows is repeatable. */
declare function seed(n: number): void;
/** Infinity, as SuperCollider spells it. */
declare var inf: number;
/** Calls f when a MIDI key goes down. */
declare function onNoteOn(f: ((key: number, velocity: number, channel: number) => void) | null): void;
/** Calls f when a MIDI key comes up. */
declare function onNoteOff(f: ((key: number, velocity: number, channel: number) => void) | null): void;
/** Calls f when a MIDI controller moves. */
declare function onControl(f: ((controller: number, value: number, channel: number) => void) | null): void;
/** Calls f with each program change, from 0 to 127. */
declare function onProgram(f: ((program: number, channel: number) => void) | null): void;
/** Calls f when the pitch wheel moves, from -1 to 1. */
declare function onBend(f: ((bend: number, channel: number) => void) | null): void;
/** Calls f when a channel's pressure changes, from 0 to 127. */
declare function onPressure(f: ((pressure: number, channel: number) => void) | null): void;
/** Calls f when one key's pressure changes, from 0 to 127. */
declare function onKeyPressure(f: ((key: number, pressure: number, channel: number) => void) | null): void;
/** Calls f with the arguments of each message to an address of your own. */
declare function onOsc(address: string, f: ((...args: any[]) => void) | null): void;
/** A named pattern. Giving it a new one while it plays swaps them at the next bar. */
declare function Pdef(name: string, pattern?: any): Definition;
/** Stops every pattern, and lets its notes ring out. */
declare function hush(quant?: number): void;
/** Events with a value from each key's pattern, until one of them ends. */
declare function Pbind(keys: Keys): Pattern;
/** A pattern's events, with keys added or replaced. */
declare function Pbindf(pattern: any, keys: Keys): Pattern;
/** As Pbind, but one note is held and each event moves it. */
declare function Pmono(voiceOrKeys: string | Keys, keys?: Keys): Pattern;
/** Several event patterns at once. */
declare function Ppar(patterns: any[], repeats?: number): Pattern;
/** An event pattern, cut off after so many beats. */
declare function Pfindur(beats: number, pattern: any): Pattern;
/** A value that silences its event. As a dur it takes that long. */
declare function Rest(beats?: number): Rest;
/** The items in order, so many times through. */
declare function Pseq(list: any[], repeats?: number, offset?: number): Pattern;
/** So many items in order, round and round. */
declare function Pser(list: any[], length?: number, offset?: number): Pattern;
/** Items at random. */
declare function Prand(list: any[], length?: number): Pattern;
/** Items at random, never the same twice running. */
declare function Pxrand(list: any[], length?: number): Pattern;
/** Items at random, by chances that add up to 1. */
declare function Pwrand(list: any[], weights: any, length?: number): Pattern;
/** The items in one random order, so many times through. */
declare function Pshuf(list: any[], repeats?: number): Pattern;
/** An arithmetic run; the step is 1 if left out. */
declare function Pseries(start?: number, step?: any, length?: number): Pattern;
/** A geometric run. */
declare function Pgeom(start?: number, grow?: any, length?: number): Pattern;
/** Uniform numbers. Whole bounds give whole numbers, unless whole is false. */
declare function Pwhite(lo?: any, hi?: any, length?: number, whole?: boolean): Pattern;
/** Numbers with every octave equally likely. */
declare function Pexprand(lo: any, hi: any, length?: number): Pattern;
/** A random walk, reflected at its bounds. Whole bounds give whole numbers, unless whole is false. */
declare function Pbrown(lo?: any, hi?: any, step?: any, length?: number, whole?: boolean): Pattern;
/** A Euclidean rhythm of k hits in n steps: 1 for a hit and 0 for a gap. */
declare function Pbjorklund(k: any, n: any, repeats?: number, offset?: number): Pattern;
/** A Euclidean rhythm of k hits in n steps: the steps from each hit to the next. */
declare function Pbjorklund2(k: any, n: any, repeats?: number, offset?: number): Pattern;
/** A Euclidean rhythm of k hits in n steps: "note" for a hit and "rest" for a gap, to use as an event's type. */
declare function Peuclid(k: any, n: any, repeats?: number, offset?: number): Pattern;
/** A pattern, so many times over. */
declare function Pn(pattern: any, repeats?: number): Pattern;
/** Each value n times. */
declare function Pstutter(n: any, pattern: any): Pattern;
/** The first values of a pattern. */
declare function Pfin(length: number, pattern: any): Pattern;
/** What a function gives for each event, until it gives null. */
declare function Pfunc(f: (event: any) => any): Pattern;
/** The value of an earlier key of the same event. */
declare function Pkey(key: string): Pattern;
/** The part of that name, which is added if need be. */
declare function part(name: string): Part;

declare var console: {
  /** The same as print. */
  log(...values: any[]): void;
}

interface Math {
  /** From 0 up to 1; it follows the seed. */
  random(): number;
}

interface Part {
  /** Calls f when a MIDI key goes down. Only what plays the part counts. */
  onNoteOn(f: ((key: number, velocity: number, channel: number) => void) | null): void;
  /** Calls f when a MIDI key comes up. Only what plays the part counts. */
  onNoteOff(f: ((key: number, velocity: number, channel: number) => void) | null): void;
  /** Calls f when a MIDI controller moves. Only what plays the part counts. */
  onControl(f: ((controller: number, value: number, channel: number) => void) | null): void;
  /** Calls f with each program change, from 0 to 127. Only what plays the part counts. */
  onProgram(f: ((program: number, channel: number) => void) | null): void;
  /** Calls f when the pitch wheel moves, from -1 to 1. Only what plays the part counts. */
  onBend(f: ((bend: number, channel: number) => void) | null): void;
  /** Calls f when a channel's pressure changes, from 0 to 127. Only what plays the part counts. */
  onPressure(f: ((pressure: number, channel: number) => void) | null): void;
  /** Calls f when one key's pressure changes, from 0 to 127. Only what plays the part counts. */
  onKeyPressure(f: ((key: number, pressure: number, channel: number) => void) | null): void;
  /** What it is called. */
  name: string;
  /** Its live tuning. Setting it retunes this part alone. */
  tuning: Tuning;
  /** Its live scale. Setting it gives the part that scale and its tuning. */
  scale: Scale;
  /** Sends to one of its addresses, such as /tuning/edo. */
  send(address: string, ...args: any[]): Part;
  /** Sets its defaults, for later notes and those that are sounding. */
  set(parameters: Keys): Part;
  /** Sets its strip of the mixer. */
  mix(strip: { level?: number, pan?: number, mute?: boolean | number, solo?: boolean | number, reverb?: number, delay?: number, out?: number }): Part;
  /** Sets the zone of keys that plays it, or with null takes that away. */
  keys(zone?: { low?: number, high?: number, channel?: number, port?: string } | null): Part;
  /** Has it use the tuning and scale of main again. */
  follow(): Part;
  /** Plays a pattern in it, and gives the Player. An object is one note of /note/play, with dur in seconds. */
  play(noteOrPattern?: any, when?: number | { quant?: number, phase?: number }): any;
  /** Removes it, and releases its notes. Its patterns count on in silence. */
  remove(): void;
}

declare var clock: {
  /** Beats a second, 1 at the start. A change waits for the next beat. */
  tempo: number;
  /** The tempo in beats a minute. */
  bpm: number;
  /** Changes the tempo at the next multiple of quant beats. */
  setTempo(tempo: number, quant?: number): void;
  /** 4 at the start. A change waits for the next bar. */
  beatsPerBar: number;
  /** The beat that this code is running at. */
  beats: number;
  /** Calls f after so many beats, and again after any number of beats that it returns. */
  sched(beats: number, f: () => any): Player;
  /** Whether the tempo and the bar follow incoming MIDI clock. */
  followsMidi: boolean;
  /** Whether MIDI clock goes out, with a start at the next bar. */
  sendsMidi: boolean;
}

interface Pattern {
  /** Plays it from the next beat, or the next multiple of quant beats. */
  play(when?: number | { quant?: number, phase?: number }): Player;
  /** What a function makes of each value. */
  collect(f: (value: any) => any): Pattern;
  /** The values for which a function is true. */
  select(f: (value: any) => any): Pattern;
  /** As list.plus, on each value and a number or another pattern. */
  plus(operand: any): Pattern;
  /** As list.minus, on each value and a number or another pattern. */
  minus(operand: any): Pattern;
  /** As list.times, on each value and a number or another pattern. */
  times(operand: any): Pattern;
  /** As list.divide, on each value and a number or another pattern. */
  divide(operand: any): Pattern;
  /** As list.mod, on each value and a number or another pattern. */
  mod(operand: any): Pattern;
  /** A reader for the pattern's values. */
  asStream(): Stream;
}

interface Generator {
  /** Plays it from the next beat, or the next multiple of quant beats. */
  play(when?: number | { quant?: number, phase?: number }): Player;
}

interface GeneratorFunction {
  /** Plays it from the next beat, or the next multiple of quant beats. */
  play(when?: number | { quant?: number, phase?: number }): Player;
}

interface Player {
  /** Stops it now, or at the next multiple of quant beats. */
  stop(quant?: number): void;
}

interface Definition extends Pattern {
  /** Plays it from the next bar, unless it is playing. */
  play(when?: number | { quant?: number, phase?: number }): any;
  /** Stops it now, or at the next multiple of quant beats. */
  stop(quant?: number): void;
}

interface Stream {
  /** The next value, or null at the end. */
  next(): any;
  /** The next n values, or as many as there are. */
  nextN(n: number): any[];
  /** All the values that are left. */
  all(): any[];
}

declare var Tuning: {
  /** The catalogue's et12 tuning. */
  et12: Tuning;
  /** The catalogue's et19 tuning. */
  et19: Tuning;
  /** The catalogue's et22 tuning. */
  et22: Tuning;
  /** The catalogue's et24 tuning. */
  et24: Tuning;
  /** The catalogue's et31 tuning. */
  et31: Tuning;
  /** The catalogue's et41 tuning. */
  et41: Tuning;
  /** The catalogue's et53 tuning. */
  et53: Tuning;
  /** The catalogue's pythagorean tuning. */
  pythagorean: Tuning;
  /** The catalogue's just tuning. */
  just: Tuning;
  /** The catalogue's sept1 tuning. */
  sept1: Tuning;
  /** The catalogue's sept2 tuning. */
  sept2: Tuning;
  /** The catalogue's lu tuning. */
  lu: Tuning;
  /** The catalogue's reinhard tuning. */
  reinhard: Tuning;
  /** The catalogue's wcHarm tuning. */
  wcHarm: Tuning;
  /** The catalogue's wcSJ tuning. */
  wcSJ: Tuning;
  /** The catalogue's mean4 tuning. */
  mean4: Tuning;
  /** The catalogue's mean5 tuning. */
  mean5: Tuning;
  /** The catalogue's mean6 tuning. */
  mean6: Tuning;
  /** The catalogue's kirnberger tuning. */
  kirnberger: Tuning;
  /** The catalogue's werckmeister tuning. */
  werckmeister: Tuning;
  /** The catalogue's vallotti tuning. */
  vallotti: Tuning;
  /** The catalogue's young tuning. */
  young: Tuning;
  /** The catalogue's harrison tuning. */
  harrison: Tuning;
  /** The catalogue's chalmers tuning. */
  chalmers: Tuning;
  /** The catalogue's perret tuning. */
  perret: Tuning;
  /** The catalogue's sruti tuning. */
  sruti: Tuning;
  /** The catalogue's catler tuning. */
  catler: Tuning;
  /** The catalogue's johnston tuning. */
  johnston: Tuning;
  /** The catalogue's michael_harrison tuning. */
  michael_harrison: Tuning;
  /** The catalogue's partch tuning. */
  partch: Tuning;
  /** The catalogue's harmonic tuning. */
  harmonic: Tuning;
  /** The catalogue's bp tuning. */
  bp: Tuning;
  /** The catalogue's wcAlpha tuning. */
  wcAlpha: Tuning;
  /** The catalogue's wcBeta tuning. */
  wcBeta: Tuning;
  /** The catalogue's wcGamma tuning. */
  wcGamma: Tuning;
  /** An equal division. */
  et(steps?: number, octaveRatio?: number): Tuning;
  /** A tuning from semitones that start at 0, or by name; with neither, the live one. */
  "new"(semitones?: number[] | string, octaveRatio?: number, name?: string): Tuning;
  /** A catalogue tuning of a size at random, or null. */
  choose(size?: number): Tuning;
  /** The catalogue's names. */
  directory: string[];
}

interface Tuning {
  /** What it is called. */
  name: string;
  /** Its number of steps. */
  size: number;
  /** The ratio at which it repeats. */
  octaveRatio: number;
  /** Its steps in cents, from 0. */
  cents: number[];
  /** Its steps in semitones, from 0. */
  semitones: number[];
  /** Its steps as ratios, from 1. */
  ratios: number[];
  /** Its semitones. */
  as(type?: any): number[];
  /** Makes it the live tuning of main, or of another part. */
  use(part?: Part | string): void;
}

declare var Scale: {
  /** The aeolian scale, in equal steps unless a tuning is given. */
  aeolian(tuning?: Tuning | string): Scale;
  /** The ahirbhairav scale, in equal steps unless a tuning is given. */
  ahirbhairav(tuning?: Tuning | string): Scale;
  /** The augmented scale, in equal steps unless a tuning is given. */
  augmented(tuning?: Tuning | string): Scale;
  /** The augmented2 scale, in equal steps unless a tuning is given. */
  augmented2(tuning?: Tuning | string): Scale;
  /** The bartok scale, in equal steps unless a tuning is given. */
  bartok(tuning?: Tuning | string): Scale;
  /** The bhairav scale, in equal steps unless a tuning is given. */
  bhairav(tuning?: Tuning | string): Scale;
  /** The chinese scale, in equal steps unless a tuning is given. */
  chinese(tuning?: Tuning | string): Scale;
  /** The chromatic scale, in equal steps unless a tuning is given. */
  chromatic(tuning?: Tuning | string): Scale;
  /** The diminished scale, in equal steps unless a tuning is given. */
  diminished(tuning?: Tuning | string): Scale;
  /** The diminished2 scale, in equal steps unless a tuning is given. */
  diminished2(tuning?: Tuning | string): Scale;
  /** The dorian scale, in equal steps unless a tuning is given. */
  dorian(tuning?: Tuning | string): Scale;
  /** The egyptian scale, in equal steps unless a tuning is given. */
  egyptian(tuning?: Tuning | string): Scale;
  /** The enigmatic scale, in equal steps unless a tuning is given. */
  enigmatic(tuning?: Tuning | string): Scale;
  /** The gong scale, in equal steps unless a tuning is given. */
  gong(tuning?: Tuning | string): Scale;
  /** The harmonicMajor scale, in equal steps unless a tuning is given. */
  harmonicMajor(tuning?: Tuning | string): Scale;
  /** The harmonicMinor scale, in equal steps unless a tuning is given. */
  harmonicMinor(tuning?: Tuning | string): Scale;
  /** The hexAeolian scale, in equal steps unless a tuning is given. */
  hexAeolian(tuning?: Tuning | string): Scale;
  /** The hexDorian scale, in equal steps unless a tuning is given. */
  hexDorian(tuning?: Tuning | string): Scale;
  /** The hexMajor6 scale, in equal steps unless a tuning is given. */
  hexMajor6(tuning?: Tuning | string): Scale;
  /** The hexMajor7 scale, in equal steps unless a tuning is given. */
  hexMajor7(tuning?: Tuning | string): Scale;
  /** The hexPhrygian scale, in equal steps unless a tuning is given. */
  hexPhrygian(tuning?: Tuning | string): Scale;
  /** The hexSus scale, in equal steps unless a tuning is given. */
  hexSus(tuning?: Tuning | string): Scale;
  /** The hindu scale, in equal steps unless a tuning is given. */
  hindu(tuning?: Tuning | string): Scale;
  /** The hirajoshi scale, in equal steps unless a tuning is given. */
  hirajoshi(tuning?: Tuning | string): Scale;
  /** The hungarianMinor scale, in equal steps unless a tuning is given. */
  hungarianMinor(tuning?: Tuning | string): Scale;
  /** The indian scale, in equal steps unless a tuning is given. */
  indian(tuning?: Tuning | string): Scale;
  /** The ionian scale, in equal steps unless a tuning is given. */
  ionian(tuning?: Tuning | string): Scale;
  /** The iwato scale, in equal steps unless a tuning is given. */
  iwato(tuning?: Tuning | string): Scale;
  /** The jiao scale, in equal steps unless a tuning is given. */
  jiao(tuning?: Tuning | string): Scale;
  /** The kumoi scale, in equal steps unless a tuning is given. */
  kumoi(tuning?: Tuning | string): Scale;
  /** The leadingWhole scale, in equal steps unless a tuning is given. */
  leadingWhole(tuning?: Tuning | string): Scale;
  /** The locrian scale, in equal steps unless a tuning is given. */
  locrian(tuning?: Tuning | string): Scale;
  /** The locrianMajor scale, in equal steps unless a tuning is given. */
  locrianMajor(tuning?: Tuning | string): Scale;
  /** The lydian scale, in equal steps unless a tuning is given. */
  lydian(tuning?: Tuning | string): Scale;
  /** The lydianMinor scale, in equal steps unless a tuning is given. */
  lydianMinor(tuning?: Tuning | string): Scale;
  /** The major scale, in equal steps unless a tuning is given. */
  major(tuning?: Tuning | string): Scale;
  /** The majorPentatonic scale, in equal steps unless a tuning is given. */
  majorPentatonic(tuning?: Tuning | string): Scale;
  /** The marva scale, in equal steps unless a tuning is given. */
  marva(tuning?: Tuning | string): Scale;
  /** The melodicMajor scale, in equal steps unless a tuning is given. */
  melodicMajor(tuning?: Tuning | string): Scale;
  /** The melodicMinor scale, in equal steps unless a tuning is given. */
  melodicMinor(tuning?: Tuning | string): Scale;
  /** The melodicMinorDesc scale, in equal steps unless a tuning is given. */
  melodicMinorDesc(tuning?: Tuning | string): Scale;
  /** The minor scale, in equal steps unless a tuning is given. */
  minor(tuning?: Tuning | string): Scale;
  /** The minorPentatonic scale, in equal steps unless a tuning is given. */
  minorPentatonic(tuning?: Tuning | string): Scale;
  /** The mixolydian scale, in equal steps unless a tuning is given. */
  mixolydian(tuning?: Tuning | string): Scale;
  /** The neapolitanMajor scale, in equal steps unless a tuning is given. */
  neapolitanMajor(tuning?: Tuning | string): Scale;
  /** The neapolitanMinor scale, in equal steps unless a tuning is given. */
  neapolitanMinor(tuning?: Tuning | string): Scale;
  /** The pelog scale, in equal steps unless a tuning is given. */
  pelog(tuning?: Tuning | string): Scale;
  /** The phrygian scale, in equal steps unless a tuning is given. */
  phrygian(tuning?: Tuning | string): Scale;
  /** The prometheus scale, in equal steps unless a tuning is given. */
  prometheus(tuning?: Tuning | string): Scale;
  /** The purvi scale, in equal steps unless a tuning is given. */
  purvi(tuning?: Tuning | string): Scale;
  /** The ritusen scale, in equal steps unless a tuning is given. */
  ritusen(tuning?: Tuning | string): Scale;
  /** The romanianMinor scale, in equal steps unless a tuning is given. */
  romanianMinor(tuning?: Tuning | string): Scale;
  /** The scriabin scale, in equal steps unless a tuning is given. */
  scriabin(tuning?: Tuning | string): Scale;
  /** The shang scale, in equal steps unless a tuning is given. */
  shang(tuning?: Tuning | string): Scale;
  /** The spanish scale, in equal steps unless a tuning is given. */
  spanish(tuning?: Tuning | string): Scale;
  /** The superLocrian scale, in equal steps unless a tuning is given. */
  superLocrian(tuning?: Tuning | string): Scale;
  /** The todi scale, in equal steps unless a tuning is given. */
  todi(tuning?: Tuning | string): Scale;
  /** The whole scale, in equal steps unless a tuning is given. */
  whole(tuning?: Tuning | string): Scale;
  /** The yu scale, in equal steps unless a tuning is given. */
  yu(tuning?: Tuning | string): Scale;
  /** The zhi scale, in equal steps unless a tuning is given. */
  zhi(tuning?: Tuning | string): Scale;
  /** The ajam scale, in equal steps unless a tuning is given. */
  ajam(tuning?: Tuning | string): Scale;
  /** The atharKurd scale, in equal steps unless a tuning is given. */
  atharKurd(tuning?: Tuning | string): Scale;
  /** The bastanikar scale, in equal steps unless a tuning is given. */
  bastanikar(tuning?: Tuning | string): Scale;
  /** The bayati scale, in equal steps unless a tuning is given. */
  bayati(tuning?: Tuning | string): Scale;
  /** The chromatic24 scale, in equal steps unless a tuning is given. */
  chromatic24(tuning?: Tuning | string): Scale;
  /** The farahfaza scale, in equal steps unless a tuning is given. */
  farahfaza(tuning?: Tuning | string): Scale;
  /** The hijaz scale, in equal steps unless a tuning is given. */
  hijaz(tuning?: Tuning | string): Scale;
  /** The hijazDesc scale, in equal steps unless a tuning is given. */
  hijazDesc(tuning?: Tuning | string): Scale;
  /** The hijazKar scale, in equal steps unless a tuning is given. */
  hijazKar(tuning?: Tuning | string): Scale;
  /** The husseini scale, in equal steps unless a tuning is given. */
  husseini(tuning?: Tuning | string): Scale;
  /** The huzam scale, in equal steps unless a tuning is given. */
  huzam(tuning?: Tuning | string): Scale;
  /** The iraq scale, in equal steps unless a tuning is given. */
  iraq(tuning?: Tuning | string): Scale;
  /** The jiharkah scale, in equal steps unless a tuning is given. */
  jiharkah(tuning?: Tuning | string): Scale;
  /** The karjighar scale, in equal steps unless a tuning is given. */
  karjighar(tuning?: Tuning | string): Scale;
  /** The kijazKarKurd scale, in equal steps unless a tuning is given. */
  kijazKarKurd(tuning?: Tuning | string): Scale;
  /** The kurd scale, in equal steps unless a tuning is given. */
  kurd(tuning?: Tuning | string): Scale;
  /** The mahur scale, in equal steps unless a tuning is given. */
  mahur(tuning?: Tuning | string): Scale;
  /** The murassah scale, in equal steps unless a tuning is given. */
  murassah(tuning?: Tuning | string): Scale;
  /** The mustar scale, in equal steps unless a tuning is given. */
  mustar(tuning?: Tuning | string): Scale;
  /** The nahawand scale, in equal steps unless a tuning is given. */
  nahawand(tuning?: Tuning | string): Scale;
  /** The nahawandDesc scale, in equal steps unless a tuning is given. */
  nahawandDesc(tuning?: Tuning | string): Scale;
  /** The nairuz scale, in equal steps unless a tuning is given. */
  nairuz(tuning?: Tuning | string): Scale;
  /** The nawaAthar scale, in equal steps unless a tuning is given. */
  nawaAthar(tuning?: Tuning | string): Scale;
  /** The nikriz scale, in equal steps unless a tuning is given. */
  nikriz(tuning?: Tuning | string): Scale;
  /** The rast scale, in equal steps unless a tuning is given. */
  rast(tuning?: Tuning | string): Scale;
  /** The rastDesc scale, in equal steps unless a tuning is given. */
  rastDesc(tuning?: Tuning | string): Scale;
  /** The saba scale, in equal steps unless a tuning is given. */
  saba(tuning?: Tuning | string): Scale;
  /** The shawqAfza scale, in equal steps unless a tuning is given. */
  shawqAfza(tuning?: Tuning | string): Scale;
  /** The sikah scale, in equal steps unless a tuning is given. */
  sikah(tuning?: Tuning | string): Scale;
  /** The sikahDesc scale, in equal steps unless a tuning is given. */
  sikahDesc(tuning?: Tuning | string): Scale;
  /** The suznak scale, in equal steps unless a tuning is given. */
  suznak(tuning?: Tuning | string): Scale;
  /** The ushaqMashri scale, in equal steps unless a tuning is given. */
  ushaqMashri(tuning?: Tuning | string): Scale;
  /** The yakah scale, in equal steps unless a tuning is given. */
  yakah(tuning?: Tuning | string): Scale;
  /** The yakahDesc scale, in equal steps unless a tuning is given. */
  yakahDesc(tuning?: Tuning | string): Scale;
  /** The zamzam scale, in equal steps unless a tuning is given. */
  zamzam(tuning?: Tuning | string): Scale;
  /** The zanjaran scale, in equal steps unless a tuning is given. */
  zanjaran(tuning?: Tuning | string): Scale;
  /** The partch_o1 scale, in equal steps unless a tuning is given. */
  partch_o1(tuning?: Tuning | string): Scale;
  /** The partch_o2 scale, in equal steps unless a tuning is given. */
  partch_o2(tuning?: Tuning | string): Scale;
  /** The partch_o3 scale, in equal steps unless a tuning is given. */
  partch_o3(tuning?: Tuning | string): Scale;
  /** The partch_o4 scale, in equal steps unless a tuning is given. */
  partch_o4(tuning?: Tuning | string): Scale;
  /** The partch_o5 scale, in equal steps unless a tuning is given. */
  partch_o5(tuning?: Tuning | string): Scale;
  /** The partch_o6 scale, in equal steps unless a tuning is given. */
  partch_o6(tuning?: Tuning | string): Scale;
  /** The partch_u1 scale, in equal steps unless a tuning is given. */
  partch_u1(tuning?: Tuning | string): Scale;
  /** The partch_u2 scale, in equal steps unless a tuning is given. */
  partch_u2(tuning?: Tuning | string): Scale;
  /** The partch_u3 scale, in equal steps unless a tuning is given. */
  partch_u3(tuning?: Tuning | string): Scale;
  /** The partch_u4 scale, in equal steps unless a tuning is given. */
  partch_u4(tuning?: Tuning | string): Scale;
  /** The partch_u5 scale, in equal steps unless a tuning is given. */
  partch_u5(tuning?: Tuning | string): Scale;
  /** The partch_u6 scale, in equal steps unless a tuning is given. */
  partch_u6(tuning?: Tuning | string): Scale;
  /** The ionian5 scale, in equal steps unless a tuning is given. */
  ionian5(tuning?: Tuning | string): Scale;
  /** The dorian5 scale, in equal steps unless a tuning is given. */
  dorian5(tuning?: Tuning | string): Scale;
  /** The phrygian5 scale, in equal steps unless a tuning is given. */
  phrygian5(tuning?: Tuning | string): Scale;
  /** The lydian5 scale, in equal steps unless a tuning is given. */
  lydian5(tuning?: Tuning | string): Scale;
  /** The mixolydian5 scale, in equal steps unless a tuning is given. */
  mixolydian5(tuning?: Tuning | string): Scale;
  /** The aeolian5 scale, in equal steps unless a tuning is given. */
  aeolian5(tuning?: Tuning | string): Scale;
  /** The locrian5 scale, in equal steps unless a tuning is given. */
  locrian5(tuning?: Tuning | string): Scale;
  /** The balinese1 scale, in equal steps unless a tuning is given. */
  balinese1(tuning?: Tuning | string): Scale;
  /** The blues scale, in equal steps unless a tuning is given. */
  blues(tuning?: Tuning | string): Scale;
  /** The chinese1 scale, in equal steps unless a tuning is given. */
  chinese1(tuning?: Tuning | string): Scale;
  /** The chinese2 scale, in equal steps unless a tuning is given. */
  chinese2(tuning?: Tuning | string): Scale;
  /** The doubleHarmonic scale, in equal steps unless a tuning is given. */
  doubleHarmonic(tuning?: Tuning | string): Scale;
  /** The ethiopian1 scale, in equal steps unless a tuning is given. */
  ethiopian1(tuning?: Tuning | string): Scale;
  /** The flamenco scale, in equal steps unless a tuning is given. */
  flamenco(tuning?: Tuning | string): Scale;
  /** The hungarianGypsy scale, in equal steps unless a tuning is given. */
  hungarianGypsy(tuning?: Tuning | string): Scale;
  /** The hungarianMaj scale, in equal steps unless a tuning is given. */
  hungarianMaj(tuning?: Tuning | string): Scale;
  /** The hungarianMin scale, in equal steps unless a tuning is given. */
  hungarianMin(tuning?: Tuning | string): Scale;
  /** The japanese1 scale, in equal steps unless a tuning is given. */
  japanese1(tuning?: Tuning | string): Scale;
  /** The javanese scale, in equal steps unless a tuning is given. */
  javanese(tuning?: Tuning | string): Scale;
  /** The locrianMaj scale, in equal steps unless a tuning is given. */
  locrianMaj(tuning?: Tuning | string): Scale;
  /** The locrianNat2 scale, in equal steps unless a tuning is given. */
  locrianNat2(tuning?: Tuning | string): Scale;
  /** The locrianSuper scale, in equal steps unless a tuning is given. */
  locrianSuper(tuning?: Tuning | string): Scale;
  /** The locrianUltra scale, in equal steps unless a tuning is given. */
  locrianUltra(tuning?: Tuning | string): Scale;
  /** The lydianMin scale, in equal steps unless a tuning is given. */
  lydianMin(tuning?: Tuning | string): Scale;
  /** The lydianDom scale, in equal steps unless a tuning is given. */
  lydianDom(tuning?: Tuning | string): Scale;
  /** The lydianAug scale, in equal steps unless a tuning is given. */
  lydianAug(tuning?: Tuning | string): Scale;
  /** The maj scale, in equal steps unless a tuning is given. */
  maj(tuning?: Tuning | string): Scale;
  /** The maj5 scale, in equal steps unless a tuning is given. */
  maj5(tuning?: Tuning | string): Scale;
  /** The majHarmonic scale, in equal steps unless a tuning is given. */
  majHarmonic(tuning?: Tuning | string): Scale;
  /** The min scale, in equal steps unless a tuning is given. */
  min(tuning?: Tuning | string): Scale;
  /** The min5 scale, in equal steps unless a tuning is given. */
  min5(tuning?: Tuning | string): Scale;
  /** The minHarmonic scale, in equal steps unless a tuning is given. */
  minHarmonic(tuning?: Tuning | string): Scale;
  /** The minMelodic1 scale, in equal steps unless a tuning is given. */
  minMelodic1(tuning?: Tuning | string): Scale;
  /** The minMelodic2 scale, in equal steps unless a tuning is given. */
  minMelodic2(tuning?: Tuning | string): Scale;
  /** The mixolydianAug scale, in equal steps unless a tuning is given. */
  mixolydianAug(tuning?: Tuning | string): Scale;
  /** The neapolitanMaj scale, in equal steps unless a tuning is given. */
  neapolitanMaj(tuning?: Tuning | string): Scale;
  /** The neapolitanMin scale, in equal steps unless a tuning is given. */
  neapolitanMin(tuning?: Tuning | string): Scale;
  /** The oriental scale, in equal steps unless a tuning is given. */
  oriental(tuning?: Tuning | string): Scale;
  /** The persian scale, in equal steps unless a tuning is given. */
  persian(tuning?: Tuning | string): Scale;
  /** The phrygianMaj scale, in equal steps unless a tuning is given. */
  phrygianMaj(tuning?: Tuning | string): Scale;
  /** The romanian scale, in equal steps unless a tuning is given. */
  romanian(tuning?: Tuning | string): Scale;
  /** The semitone3 scale, in equal steps unless a tuning is given. */
  semitone3(tuning?: Tuning | string): Scale;
  /** The semitone4 scale, in equal steps unless a tuning is given. */
  semitone4(tuning?: Tuning | string): Scale;
  /** The spanish8 scale, in equal steps unless a tuning is given. */
  spanish8(tuning?: Tuning | string): Scale;
  /** The symmetrical scale, in equal steps unless a tuning is given. */
  symmetrical(tuning?: Tuning | string): Scale;
  /** The wholeLeading scale, in equal steps unless a tuning is given. */
  wholeLeading(tuning?: Tuning | string): Scale;
  /** A scale from steps of a tuning. With no arguments, Putnam's step ratios: Scale.new().maj(). */
  "new"(degrees?: number[], pitchesPerOctave?: number, tuning?: Tuning | string): any;
  /** A named scale at random, or null. */
  choose(size?: number, pitchesPerOctave?: number, tuning?: Tuning | string): Scale;
  /** The catalogue's names. */
  directory: string[];
}

interface Scale {
  /** What it is called. */
  name: string;
  /** Its number of degrees. */
  size: number;
  /** Its steps of the tuning. */
  degrees: number[];
  /** The size of its tuning. */
  pitchesPerOctave: number;
  /** Its pitches in semitones. */
  semitones: number[];
  /** Its pitches in cents. */
  cents: number[];
  /** Its pitches as ratios. */
  ratios: number[];
  /** Its tuning. */
  tuning: Tuning;
  /** A degree in Hz. */
  degreeToFreq(degree: number, rootFreq?: number, octave?: number): number;
  /** Makes it and its tuning the live ones of main, or of another part. */
  use(part?: Part | string): void;
}

declare var formant: {
  /** A vowel's five formants: frequencies in Hz, linear gains, and bandwidth over frequency. */
  get(preset?: string | object): any;
  /** The names of the 25 vowel presets. */
  names(): any;
  /** The formants of a preset chosen at random. */
  rand(seed?: number | object): any;
}

declare var list: {
  /** For each number x: x without its sign. */
  abs(list?: any): any;
  /** For each a in the list and b in the operand: the distance between them. */
  absdif(list?: any, b?: any): any;
  /** For each number x: the arccosine. */
  acos(list?: any): any;
  /** Appends one item. */
  add(list?: any, item?: any): any;
  /** Appends several items. */
  addAll(list?: any, items?: any): any;
  /** Puts one item in front. */
  addFirst(list?: any, item?: any): any;
  /** For each a in the list and b in the operand: ab if b > 0, else 0. */
  amclip(list?: any, b?: any): any;
  /** For each number x: a gain as decibels. */
  ampdb(list?: any): any;
  /** For each number x: π below zero, else 0. */
  angle(list?: any): any;
  /** A plot in text, one line an item. */
  asciiPlot(list?: any): any;
  /** For each number x: x itself. */
  asFloat(list?: any): any;
  /** For each number x: the arcsine. */
  asin(list?: any): any;
  /** For each number x: x rounded towards zero. */
  asInt(list?: any): any;
  /** For each number x: x rounded towards zero. */
  asInteger(list?: any): any;
  /** A table from which tableRand draws with the list's shape. */
  asRandomTable(list?: any, size?: number | object): any;
  /** The item at an index. */
  at(list?: any, index?: any): any;
  /** For each number x: the arctangent. */
  atan(list?: any): any;
  /** For each a in the list and b in the operand: the angle of the point (b, a). */
  atan2(list?: any, b?: any): any;
  /** The milliseconds that some calls of a function take in all. */
  benchmark(function_?: any, times?: number | object): any;
  /** Maps -1..1 to -hi..hi. */
  bipolar(list?: any, hi?: any): any;
  /** For each a in the list and b in the operand: the bits in both. */
  bitAnd(list?: any, b?: any): any;
  /** For each number x: its bits inverted, -x - 1. */
  bitNot(list?: any): any;
  /** For each a in the list and b in the operand: the bits in either. */
  bitOr(list?: any, b?: any): any;
  /** For each a in the list and b in the operand: the bits in only one. */
  bitXor(list?: any, b?: any): any;
  /** Goes part of the way from each number to another. */
  blend(list?: any, other?: any, t?: any): any;
  /** The value at a fractional index, between its neighbours. */
  blendAt(list?: any, index?: any): any;
  /** The bytes of the list as an OSC bundle. */
  bundleSize(list?: any): any;
  /** For each number x: x rounded up. */
  ceil(list?: any): any;
  /** The values, with a code for each: 0 fine, 1 NaN, 2 infinite, 3 denormal. */
  checkBadValues(list?: any): any;
  /** Clamps each number to a range. */
  clip(list?: any, lo?: any, hi?: any): any;
  /** For each a in the list and b in the operand: a clamped to ±b; b is 1 if left out. */
  clip2(list?: any, b?: any): any;
  /** The item at an index, clamped to the list. */
  clipAt(list?: any, index?: any): any;
  /** Replaces the item at an index, clamped to the list. */
  clipPut(list?: any, index?: any, item?: any): any;
  /** Groups of one size; the last may be short. */
  clump(list?: any, size?: number | object): any;
  /** Groups whose sizes cycle; the last may be short. */
  clumps(list?: any, sizes?: any): any;
  /** What a function gives for each item. */
  collect(list?: any, function_?: any): any;
  /** A copy with more items appended. */
  concat(list?: any, items?: any): any;
  /** The number that the digits spell, most significant first. */
  convertDigits(list?: any, base?: number | object): any;
  /** The durations of a rhythm tree; a negative part ties over to the next. */
  convertRhythm(list?: any): any;
  /** The items up to an index. */
  copyFromStart(list?: any, end?: number | object): any;
  /** The items from one index to another. */
  copyRange(list?: any, start?: number | object, end?: number | object): any;
  /** The items at evenly stepping indices. */
  copySeries(list?: any, first?: number | object, second?: number | object, last?: number | object): any;
  /** The items from an index on. */
  copyToEnd(list?: any, start?: number | object): any;
  /** For each number x: the cosine. */
  cos(list?: any): any;
  /** For each number x: the hyperbolic cosine. */
  cosh(list?: any): any;
  /** For each number x: Hz as a MIDI note number. */
  cpsmidi(list?: any): any;
  /** For each number x: Hz as decimal octaves. */
  cpsoct(list?: any): any;
  /** For each number x: x³. */
  cubed(list?: any): any;
  /** Maps a curved range to a linear one; both are 0..1 if left out. */
  curvelin(list?: any, inLo?: any, inHi?: any, outLo?: any, outHi?: any, curve?: any, mode?: any): any;
  /** For each number x: decibels as a gain. */
  dbamp(list?: any): any;
  /** As collect, for what lies at a depth and any single item met sooner. */
  deepCollect(list?: any, depth?: number | object, function_?: any): any;
  /** The first item, then each item less the one before. */
  differentiate(list?: any): any;
  /** For each a in the list and b in the operand: a² - b². */
  difsqr(list?: any, b?: any): any;
  /** For each number x: x / (1 + abs(x)). */
  distort(list?: any): any;
  /** For each a in the list and b in the operand: a / b rounded down. */
  div(list?: any, b?: any): any;
  /** For each a in the list and b in the operand: a / b. */
  divide(list?: any, b?: any): any;
  /** Calls a function for each item, and gives the list. */
  do(list?: any, function_?: any): any;
  /** Calls a function for each pair of neighbours, and gives the list. */
  doAdjacentPairs(list?: any, function_?: any): any;
  /** All but the first few items, or the last few. */
  drop(list?: any, n?: number | object): any;
  /** For each number x: whether its whole part is even. */
  even(list?: any): any;
  /** For each a in the list and b in the operand: what clip2 cuts off; b is 1 if left out. */
  excess(list?: any, b?: any): any;
  /** For each number x: e to the x. */
  exp(list?: any): any;
  /** Maps an exponential range to an exponential one. */
  expexp(list?: any, inLo?: any, inHi?: any, outLo?: any, outHi?: any, mode?: any): any;
  /** Maps an exponential range to a linear one. */
  explin(list?: any, inLo?: any, inHi?: any, outLo?: any, outHi?: any, mode?: any): any;
  /** A list of numbers from lo to hi, with every octave equally likely. */
  exprand(size?: number | object, lo?: number | object, hi?: number | object, seed?: number | object): any;
  /** Maps -1..1 geometrically to a range, 0.01..1 if left out. */
  exprange(list?: any, lo?: any, hi?: any): any;
  /** Pads or cuts the list to a size. */
  extend(list?: any, size?: number | object, item?: any): any;
  /** A Fibonacci run: b, a + b, then each the sum of the last two. */
  fib(size?: number | object, a?: number | object, b?: number | object): any;
  /** Overwrites every item; given a function, it is list/generate. */
  fill(list?: any, item?: any): any;
  /** The index at which a run of items first starts. */
  find(list?: any, sub?: any, offset?: number | object): any;
  /** Every index at which a run starts, overlaps included. */
  findAll(list?: any, sub?: any, offset?: number | object): any;
  /** The first item, or null. */
  first(list?: any): any;
  /** For each a in the list and b in the operand: a alone. */
  firstArg(list?: any, b?: any): any;
  /** The items with all nesting removed. */
  flat(list?: any): any;
  /** The items with some levels of nesting removed. */
  flatten(list?: any, levels?: number | object): any;
  /** For each number x: x rounded down. */
  floor(list?: any): any;
  /** Rows turned into columns; short rows cycle. */
  flop(list?: any): any;
  /** One copy for each item of the lists at a depth. */
  flopDeep(list?: any, rank?: number | object): any;
  /** Several lists flopped to one length. */
  flopTogether(list?: any, ...others: any[]): any;
  /** What a function gives for each column. */
  flopWith(list?: any, function_?: any): any;
  /** Reflects each number into a range. */
  fold(list?: any, lo?: any, hi?: any): any;
  /** The item at an index, reflected at the ends. */
  foldAt(list?: any, index?: any): any;
  /** Replaces the item at an index, reflected at the ends. */
  foldPut(list?: any, index?: any, item?: any): any;
  /** For each number x: x - floor(x). */
  frac(list?: any): any;
  /** For each a in the list and b in the operand: the greatest common divisor. */
  gcd(list?: any, b?: any): any;
  /** For each a in the list and b in the operand: whether a >= b. */
  ge(list?: any, b?: any): any;
  /** A list of what a function gives for each index: Array.fill in scripts. */
  generate(sizes?: any, value?: any): any;
  /** A geometric run. */
  geom(size?: number | object, start?: number | object, grow?: number | object): any;
  /** The list unchanged: lists here need no room reserved. */
  grow(list?: any, n?: number | object): any;
  /** Appends nulls. */
  growClear(list?: any, n?: number | object): any;
  /** For each a in the list and b in the operand: whether a > b. */
  gt(list?: any, b?: any): any;
  /** How many positions differ, plus the difference in size. */
  hammingDistance(list?: any, other?: any): any;
  /** For each a in the list and b in the operand: the length of (a, b). */
  hypot(list?: any, b?: any): any;
  /** For each number x: 0, as for any real number. */
  imag(list?: any): any;
  /** Whether the list holds an equal item. */
  includes(list?: any, item?: any): any;
  /** The index of the nearest number; a tie goes up. */
  indexIn(list?: any, value?: number | object): any;
  /** The fractional index of a number: blendAt's inverse. */
  indexInBetween(list?: any, value?: number | object): any;
  /** The index of the first equal item. */
  indexOf(list?: any, item?: any, offset?: number | object): any;
  /** The index of the first equal item, from an offset. */
  indexOfEqual(list?: any, item?: any, offset?: number | object): any;
  /** The index of the first greater item. */
  indexOfGreaterThan(list?: any, item?: any): any;
  /** The indices of all equal items. */
  indicesOfEqual(list?: any, item?: any): any;
  /** Puts one item before an index. */
  insert(list?: any, index?: number | object, item?: any): any;
  /** The running sum. */
  integrate(list?: any): any;
  /** Evenly spaced numbers, both ends included. */
  interpolation(size?: number | object, start?: number | object, end?: number | object): any;
  /** A count from 0, nested in the given shape. */
  iota(...sizes: any[]): any;
  /** For each number x: whether x < 0. */
  isNegative(list?: any): any;
  /** For each number x: whether x >= 0. */
  isPositive(list?: any): any;
  /** For each number x: whether x > 0. */
  isStrictlyPositive(list?: any): any;
  /** The items as one string. */
  join(list?: any, sep?: string | object): any;
  /** The first few items, or the last few. */
  keep(list?: any, n?: number | object): any;
  /** Smooths the values with a lag filter of order 1. */
  lag(list?: any, time?: number | object, dt?: number | object): any;
  /** Smooths the values with a lag filter of order 2. */
  lag2(list?: any, time?: number | object, dt?: number | object): any;
  /** As lag2, with one time for rising and one for falling. */
  lag2ud(list?: any, up?: number | object, down?: number | object, dt?: number | object): any;
  /** Smooths the values with a lag filter of order 3. */
  lag3(list?: any, time?: number | object, dt?: number | object): any;
  /** As lag3, with one time for rising and one for falling. */
  lag3ud(list?: any, up?: number | object, down?: number | object, dt?: number | object): any;
  /** As lag, with one time for rising and one for falling. */
  lagud(list?: any, up?: number | object, down?: number | object, dt?: number | object): any;
  /** The last item, or null. */
  last(list?: any): any;
  /** For each a in the list and b in the operand: the least common multiple. */
  lcm(list?: any, b?: any): any;
  /** For each a in the list and b in the operand: whether a <= b. */
  le(list?: any, b?: any): any;
  /** Maps a linear range to a curved one; both are 0..1 if left out. */
  lincurve(list?: any, inLo?: any, inHi?: any, outLo?: any, outHi?: any, curve?: any, mode?: any): any;
  /** Maps a linear range to an exponential one. */
  linexp(list?: any, inLo?: any, inHi?: any, outLo?: any, outHi?: any, mode?: any): any;
  /** Maps a linear range to a linear one. */
  linlin(list?: any, inLo?: any, inHi?: any, outLo?: any, outHi?: any, mode?: any): any;
  /** A list of numbers from lo to hi, densest at lo. */
  linrand(size?: number | object, lo?: number | object, hi?: number | object, whole?: any, seed?: number | object): any;
  /** For each number x: the natural logarithm. */
  log(list?: any): any;
  /** For each number x: the logarithm to base 10. */
  log10(list?: any): any;
  /** For each number x: the logarithm to base 2. */
  log2(list?: any): any;
  /** For each a in the list and b in the operand: whether a < b. */
  lt(list?: any, b?: any): any;
  /** For each number x: x without its sign. */
  magnitude(list?: any): any;
  /** For each number x: x without its sign. */
  magnitudeApx(list?: any): any;
  /** For each a in the list and b in the operand: the greater; b is 0 if left out. */
  max(list?: any, b?: any): any;
  /** How deeply the list nests; a flat one gives 1. */
  maxDepth(list?: any): any;
  /** The index of the first greatest item. */
  maxIndex(list?: any, function_?: any): any;
  /** The list's capacity, which here is its size. */
  maxSize(list?: any): any;
  /** The size of the longest list at a depth. */
  maxSizeAtDepth(list?: any, depth?: number | object): any;
  /** For each number x: a MIDI note number as Hz. */
  midicps(list?: any): any;
  /** For each number x: semitones as a ratio. */
  midiratio(list?: any): any;
  /** For each a in the list and b in the operand: the lesser. */
  min(list?: any, b?: any): any;
  /** The index of the first least item. */
  minIndex(list?: any, function_?: any): any;
  /** For each a in the list and b in the operand: a - b. */
  minus(list?: any, b?: any): any;
  /** The list there and back, its last item once. */
  mirror(list?: any): any;
  /** For each a in the list and b in the operand: the remainder, with the sign of b. */
  mod(list?: any, b?: any): any;
  /** The bytes of the list as an OSC message. */
  msgSize(list?: any): any;
  /** The list unchanged: flopDeep does the expansion. */
  multichannelExpandRef(list?: any, n?: number | object): any;
  /** The nearest number; a tie goes up. */
  nearestTo(list?: any, value?: number | object): any;
  /** The nearest number to each of several. */
  nearestToList(list?: any, values?: any): any;
  /** For each number x: -x. */
  neg(list?: any): any;
  /** A list of nulls. */
  newClear(size?: number | object): any;
  /** The rows of a text file, numbers as numbers; null if there is no such file. */
  newFromFile(path?: string | object, column?: string | object, row?: string | object): any;
  /** The numbers stretched to fill a range. */
  normalize(list?: any, lo?: number | object, hi?: number | object): any;
  /** The numbers scaled to add up to 1. */
  normalizeSum(list?: any): any;
  /** For each number x: decimal octaves as Hz, 4.75 being 440. */
  octcps(list?: any): any;
  /** For each number x: whether its whole part is odd. */
  odd(list?: any): any;
  /** The indices that would sort the list. */
  order(list?: any, function_?: any): any;
  /** Calls a function for each separate pair of items, and gives the list. */
  pairsDo(list?: any, function_?: any): any;
  /** The two halves interleaved; an odd list loses its middle. */
  perfectShuffle(list?: any): any;
  /** Applies the named operator to the list and an operand. */
  performBinaryOp(list?: any, op?: string | object, b?: any): any;
  /** Overwrites a slice with a method's result on it. */
  performInPlace(list?: any, name?: string | object, from?: number | object, to?: number | object): any;
  /** Applies the named operator to each number. */
  performUnaryOp(list?: any, op?: string | object): any;
  /** For each number x: π below zero, else 0. */
  phase(list?: any): any;
  /** A line graph as SVG, or the file that it was written to. */
  plot(list?: any, path?: string | object, overwrite?: any): any;
  /** For each a in the list and b in the operand: a + b. */
  plus(list?: any, b?: any): any;
  /** Removes and gives the last item, or null. */
  pop(list?: any): any;
  /** For each a in the list and b in the operand: a to the power b. */
  pow(list?: any, b?: any): any;
  /** Clamps each number at one or both ends of a range. */
  prune(list?: any, lo?: any, hi?: any, mode?: any): any;
  /** Replaces the item at an index. */
  put(list?: any, index?: any, item?: any): any;
  /** Writes one value at each index. */
  putEach(list?: any, indices?: any, values?: any): any;
  /** Replaces the first item, if there is one. */
  putFirst(list?: any, item?: any): any;
  /** Replaces the last item, if there is one. */
  putLast(list?: any, item?: any): any;
  /** Writes an item at evenly stepping indices. */
  putSeries(list?: any, first?: number | object, second?: number | object, last?: number | object, item?: any): any;
  /** A list of uniform numbers from lo to hi. */
  rand(size?: number | object, lo?: number | object, hi?: number | object, whole?: any, seed?: number | object): any;
  /** A list of uniform numbers from -x to x. */
  rand2(size?: number | object, x?: number | object, whole?: any, seed?: number | object): any;
  /** Maps -1..1 linearly to a range, 0..1 if left out. */
  range(list?: any, lo?: any, hi?: any): any;
  /** The number of dimensions, following first items. */
  rank(list?: any): any;
  /** For each number x: a ratio as semitones. */
  ratiomidi(list?: any): any;
  /** For each number x: x itself. */
  real(list?: any): any;
  /** For each number x: 1/x. */
  reciprocal(list?: any): any;
  /** Folds the items from the left with an operator or a function. */
  reduce(list?: any, op?: any): any;
  /** Drops the first equal item. */
  remove(list?: any, item?: any): any;
  /** Removes and gives the item at an index. */
  removeAt(list?: any, index?: number | object): any;
  /** A copy with every run replaced, from left to right. */
  replace(list?: any, find?: any, by?: any): any;
  /** The list stretched to a size, by nearest items. */
  resamp0(list?: any, size?: number | object): any;
  /** The list stretched to a size, by blending neighbours. */
  resamp1(list?: any, size?: number | object): any;
  /** The items, cycled or cut, in a new shape. */
  reshape(list?: any, ...sizes: any[]): any;
  /** A copy in reverse order. */
  reverse(list?: any): any;
  /** As do, from the last item, while the index still counts up. */
  reverseDo(list?: any, function_?: any): any;
  /** For each number x: x itself. */
  rho(list?: any): any;
  /** For each a in the list and b in the operand: a shifted right by b bits. */
  rightShift(list?: any, b?: any): any;
  /** For each a in the list and b in the operand: ab + a. */
  ring1(list?: any, b?: any): any;
  /** For each a in the list and b in the operand: ab + a + b. */
  ring2(list?: any, b?: any): any;
  /** For each a in the list and b in the operand: a²b. */
  ring3(list?: any, b?: any): any;
  /** For each a in the list and b in the operand: a²b - ab². */
  ring4(list?: any, b?: any): any;
  /** A copy with the items moved round to the right. */
  rotate(list?: any, n?: number | object): any;
  /** For each a in the list and b in the operand: the nearest multiple of b; b is 1 if left out. */
  round(list?: any, b?: any): any;
  /** For each a in the list and b in the operand: ab if a < 0, else a. */
  scaleneg(list?: any, b?: any): any;
  /** Groups, cut between neighbours where a function says so. */
  separate(list?: any, function_?: any): any;
  /** An arithmetic run. */
  series(size?: number | object, start?: number | object, step?: number | object): any;
  /** Overwrites the list with an arithmetic run. */
  seriesFill(list?: any, start?: number | object, step?: number | object): any;
  /** The size of each dimension, following first items. */
  shape(list?: any): any;
  /** For each number x: -1, 0 or 1. */
  sign(list?: any): any;
  /** For each number x: the sine. */
  sin(list?: any): any;
  /** For each number x: the hyperbolic sine. */
  sinh(list?: any): any;
  /** The number of items. */
  size(list?: any): any;
  /** Limits how fast the values rise and fall. */
  slew(list?: any, up?: number | object, down?: number | object, dt?: number | object): any;
  /** For each number x: x up to ±0.5, then bent towards ±1. */
  softclip(list?: any): any;
  /** Puts the items in rising order. */
  sort(list?: any, function_?: any): any;
  /** Sorts records or rows by one field. */
  sortBy(list?: any, key?: string | object): any;
  /** The pieces between separators, empty ones included. */
  split(list?: any, sep?: any): any;
  /** For each a in the list and b in the operand: (a - b)². */
  sqrdif(list?: any, b?: any): any;
  /** For each number x: the square root. */
  sqrt(list?: any): any;
  /** For each number x: x². */
  squared(list?: any): any;
  /** The sum of the items. */
  sum(list?: any): any;
  /** For each a in the list and b in the operand: a² + b². */
  sumsqr(list?: any, b?: any): any;
  /** Exchanges two items. */
  swap(list?: any, i?: number | object, j?: number | object): any;
  /** Removes and gives the first equal item; the last item fills the gap. */
  take(list?: any, item?: any): any;
  /** Removes and gives the item at an index; the last item fills the gap. */
  takeAt(list?: any, index?: number | object): any;
  /** Takes out, as takeAt does, every item for which a function is true. */
  takeThese(list?: any, function_?: any): any;
  /** For each number x: the tangent. */
  tan(list?: any): any;
  /** For each number x: the hyperbolic tangent. */
  tanh(list?: any): any;
  /** For each number x: 0, as for any real number. */
  theta(list?: any): any;
  /** For each a in the list and b in the operand: a × b. */
  times(list?: any, b?: any): any;
  /** For each a in the list and b in the operand: a rounded down to a multiple of b; b is 1 if left out. */
  trunc(list?: any, b?: any): any;
  /** Maps -1..1 to 0..hi, 0..1 if left out. */
  unipolar(list?: any, hi?: any): any;
  /** For each a in the list and b in the operand: a shifted right, filled with zeros. */
  unsignedRightShift(list?: any, b?: any): any;
  /** Glides to each new value in a fixed time. */
  varlag(list?: any, time?: number | object, curve?: number | object, dt?: number | object): any;
  /** A list of the arguments. */
  with(...items: any[]): any;
  /** Wraps each number into a range, never giving its top. */
  wrap(list?: any, lo?: any, hi?: any): any;
  /** The item at an index, wrapped around the list. */
  wrapAt(list?: any, index?: any): any;
  /** Replaces the item at an index, wrapped around the list. */
  wrapPut(list?: any, index?: any, item?: any): any;
  /** Writes rows to a text file that newFromFile reads back, and gives its path. */
  writeFile(list?: any, path?: string | object, column?: string | object, row?: string | object, overwrite?: any): any;
}

interface Array<T> {
  /** For each number x: x without its sign. */
  abs(): any;
  /** For each a in the list and b in the operand: the distance between them. */
  absdif(b?: any): any;
  /** For each number x: the arccosine. */
  acos(): any;
  /** Appends one item. */
  add(item?: any): any;
  /** Appends several items. */
  addAll(items?: any): any;
  /** Puts one item in front. */
  addFirst(item?: any): any;
  /** For each a in the list and b in the operand: ab if b > 0, else 0. */
  amclip(b?: any): any;
  /** For each number x: a gain as decibels. */
  ampdb(): any;
  /** For each number x: π below zero, else 0. */
  angle(): any;
  /** A plot in text, one line an item. */
  asciiPlot(): any;
  /** For each number x: x itself. */
  asFloat(): any;
  /** For each number x: the arcsine. */
  asin(): any;
  /** For each number x: x rounded towards zero. */
  asInt(): any;
  /** For each number x: x rounded towards zero. */
  asInteger(): any;
  /** A table from which tableRand draws with the list's shape. */
  asRandomTable(size?: number | object): any;
  /** For each number x: the arctangent. */
  atan(): any;
  /** For each a in the list and b in the operand: the angle of the point (b, a). */
  atan2(b?: any): any;
  /** Maps -1..1 to -hi..hi. */
  bipolar(hi?: any): any;
  /** For each a in the list and b in the operand: the bits in both. */
  bitAnd(b?: any): any;
  /** For each number x: its bits inverted, -x - 1. */
  bitNot(): any;
  /** For each a in the list and b in the operand: the bits in either. */
  bitOr(b?: any): any;
  /** For each a in the list and b in the operand: the bits in only one. */
  bitXor(b?: any): any;
  /** Goes part of the way from each number to another. */
  blend(other?: any, t?: any): any;
  /** The value at a fractional index, between its neighbours. */
  blendAt(index?: any): any;
  /** The bytes of the list as an OSC bundle. */
  bundleSize(): any;
  /** For each number x: x rounded up. */
  ceil(): any;
  /** The values, with a code for each: 0 fine, 1 NaN, 2 infinite, 3 denormal. */
  checkBadValues(): any;
  /** Clamps each number to a range. */
  clip(lo?: any, hi?: any): any;
  /** For each a in the list and b in the operand: a clamped to ±b; b is 1 if left out. */
  clip2(b?: any): any;
  /** The item at an index, clamped to the list. */
  clipAt(index?: any): any;
  /** Replaces the item at an index, clamped to the list. */
  clipPut(index?: any, item?: any): any;
  /** Groups of one size; the last may be short. */
  clump(size?: number | object): any;
  /** Groups whose sizes cycle; the last may be short. */
  clumps(sizes?: any): any;
  /** What a function gives for each item. */
  collect(function_?: any): any;
  /** The number that the digits spell, most significant first. */
  convertDigits(base?: number | object): any;
  /** The durations of a rhythm tree; a negative part ties over to the next. */
  convertRhythm(): any;
  /** The items up to an index. */
  copyFromStart(end?: number | object): any;
  /** The items from one index to another. */
  copyRange(start?: number | object, end?: number | object): any;
  /** The items at evenly stepping indices. */
  copySeries(first?: number | object, second?: number | object, last?: number | object): any;
  /** The items from an index on. */
  copyToEnd(start?: number | object): any;
  /** For each number x: the cosine. */
  cos(): any;
  /** For each number x: the hyperbolic cosine. */
  cosh(): any;
  /** For each number x: Hz as a MIDI note number. */
  cpsmidi(): any;
  /** For each number x: Hz as decimal octaves. */
  cpsoct(): any;
  /** For each number x: x³. */
  cubed(): any;
  /** Maps a curved range to a linear one; both are 0..1 if left out. */
  curvelin(inLo?: any, inHi?: any, outLo?: any, outHi?: any, curve?: any, mode?: any): any;
  /** For each number x: decibels as a gain. */
  dbamp(): any;
  /** As collect, for what lies at a depth and any single item met sooner. */
  deepCollect(depth?: number | object, function_?: any): any;
  /** The first item, then each item less the one before. */
  differentiate(): any;
  /** For each a in the list and b in the operand: a² - b². */
  difsqr(b?: any): any;
  /** For each number x: x / (1 + abs(x)). */
  distort(): any;
  /** For each a in the list and b in the operand: a / b rounded down. */
  div(b?: any): any;
  /** For each a in the list and b in the operand: a / b. */
  divide(b?: any): any;
  /** Calls a function for each item, and gives the list. */
  do(function_?: any): any;
  /** Calls a function for each pair of neighbours, and gives the list. */
  doAdjacentPairs(function_?: any): any;
  /** All but the first few items, or the last few. */
  drop(n?: number | object): any;
  /** For each number x: whether its whole part is even. */
  even(): any;
  /** For each a in the list and b in the operand: what clip2 cuts off; b is 1 if left out. */
  excess(b?: any): any;
  /** For each number x: e to the x. */
  exp(): any;
  /** Maps an exponential range to an exponential one. */
  expexp(inLo?: any, inHi?: any, outLo?: any, outHi?: any, mode?: any): any;
  /** Maps an exponential range to a linear one. */
  explin(inLo?: any, inHi?: any, outLo?: any, outHi?: any, mode?: any): any;
  /** Maps -1..1 geometrically to a range, 0.01..1 if left out. */
  exprange(lo?: any, hi?: any): any;
  /** Pads or cuts the list to a size. */
  extend(size?: number | object, item?: any): any;
  /** Every index at which a run starts, overlaps included. */
  findAll(sub?: any, offset?: number | object): any;
  /** The first item, or null. */
  first(): any;
  /** For each a in the list and b in the operand: a alone. */
  firstArg(b?: any): any;
  /** The items with some levels of nesting removed. */
  flatten(levels?: number | object): any;
  /** For each number x: x rounded down. */
  floor(): any;
  /** Rows turned into columns; short rows cycle. */
  flop(): any;
  /** One copy for each item of the lists at a depth. */
  flopDeep(rank?: number | object): any;
  /** Several lists flopped to one length. */
  flopTogether(...others: any[]): any;
  /** What a function gives for each column. */
  flopWith(function_?: any): any;
  /** Reflects each number into a range. */
  fold(lo?: any, hi?: any): any;
  /** The item at an index, reflected at the ends. */
  foldAt(index?: any): any;
  /** Replaces the item at an index, reflected at the ends. */
  foldPut(index?: any, item?: any): any;
  /** For each number x: x - floor(x). */
  frac(): any;
  /** For each a in the list and b in the operand: the greatest common divisor. */
  gcd(b?: any): any;
  /** For each a in the list and b in the operand: whether a >= b. */
  ge(b?: any): any;
  /** The list unchanged: lists here need no room reserved. */
  grow(n?: number | object): any;
  /** Appends nulls. */
  growClear(n?: number | object): any;
  /** For each a in the list and b in the operand: whether a > b. */
  gt(b?: any): any;
  /** How many positions differ, plus the difference in size. */
  hammingDistance(other?: any): any;
  /** For each a in the list and b in the operand: the length of (a, b). */
  hypot(b?: any): any;
  /** For each number x: 0, as for any real number. */
  imag(): any;
  /** The index of the nearest number; a tie goes up. */
  indexIn(value?: number | object): any;
  /** The fractional index of a number: blendAt's inverse. */
  indexInBetween(value?: number | object): any;
  /** The index of the first equal item, from an offset. */
  indexOfEqual(item?: any, offset?: number | object): any;
  /** The index of the first greater item. */
  indexOfGreaterThan(item?: any): any;
  /** The indices of all equal items. */
  indicesOfEqual(item?: any): any;
  /** Puts one item before an index. */
  insert(index?: number | object, item?: any): any;
  /** The running sum. */
  integrate(): any;
  /** For each number x: whether x < 0. */
  isNegative(): any;
  /** For each number x: whether x >= 0. */
  isPositive(): any;
  /** For each number x: whether x > 0. */
  isStrictlyPositive(): any;
  /** The first few items, or the last few. */
  keep(n?: number | object): any;
  /** Smooths the values with a lag filter of order 1. */
  lag(time?: number | object, dt?: number | object): any;
  /** Smooths the values with a lag filter of order 2. */
  lag2(time?: number | object, dt?: number | object): any;
  /** As lag2, with one time for rising and one for falling. */
  lag2ud(up?: number | object, down?: number | object, dt?: number | object): any;
  /** Smooths the values with a lag filter of order 3. */
  lag3(time?: number | object, dt?: number | object): any;
  /** As lag3, with one time for rising and one for falling. */
  lag3ud(up?: number | object, down?: number | object, dt?: number | object): any;
  /** As lag, with one time for rising and one for falling. */
  lagud(up?: number | object, down?: number | object, dt?: number | object): any;
  /** The last item, or null. */
  last(): any;
  /** For each a in the list and b in the operand: the least common multiple. */
  lcm(b?: any): any;
  /** For each a in the list and b in the operand: whether a <= b. */
  le(b?: any): any;
  /** Maps a linear range to a curved one; both are 0..1 if left out. */
  lincurve(inLo?: any, inHi?: any, outLo?: any, outHi?: any, curve?: any, mode?: any): any;
  /** Maps a linear range to an exponential one. */
  linexp(inLo?: any, inHi?: any, outLo?: any, outHi?: any, mode?: any): any;
  /** Maps a linear range to a linear one. */
  linlin(inLo?: any, inHi?: any, outLo?: any, outHi?: any, mode?: any): any;
  /** For each number x: the natural logarithm. */
  log(): any;
  /** For each number x: the logarithm to base 10. */
  log10(): any;
  /** For each number x: the logarithm to base 2. */
  log2(): any;
  /** For each a in the list and b in the operand: whether a < b. */
  lt(b?: any): any;
  /** For each number x: x without its sign. */
  magnitude(): any;
  /** For each number x: x without its sign. */
  magnitudeApx(): any;
  /** For each a in the list and b in the operand: the greater; b is 0 if left out. */
  max(b?: any): any;
  /** How deeply the list nests; a flat one gives 1. */
  maxDepth(): any;
  /** The index of the first greatest item. */
  maxIndex(function_?: any): any;
  /** The list's capacity, which here is its size. */
  maxSize(): any;
  /** The size of the longest list at a depth. */
  maxSizeAtDepth(depth?: number | object): any;
  /** For each number x: a MIDI note number as Hz. */
  midicps(): any;
  /** For each number x: semitones as a ratio. */
  midiratio(): any;
  /** For each a in the list and b in the operand: the lesser. */
  min(b?: any): any;
  /** The index of the first least item. */
  minIndex(function_?: any): any;
  /** For each a in the list and b in the operand: a - b. */
  minus(b?: any): any;
  /** The list there and back, its last item once. */
  mirror(): any;
  /** For each a in the list and b in the operand: the remainder, with the sign of b. */
  mod(b?: any): any;
  /** The bytes of the list as an OSC message. */
  msgSize(): any;
  /** The list unchanged: flopDeep does the expansion. */
  multichannelExpandRef(n?: number | object): any;
  /** The nearest number; a tie goes up. */
  nearestTo(value?: number | object): any;
  /** The nearest number to each of several. */
  nearestToList(values?: any): any;
  /** For each number x: -x. */
  neg(): any;
  /** The numbers stretched to fill a range. */
  normalize(lo?: number | object, hi?: number | object): any;
  /** The numbers scaled to add up to 1. */
  normalizeSum(): any;
  /** For each number x: decimal octaves as Hz, 4.75 being 440. */
  octcps(): any;
  /** For each number x: whether its whole part is odd. */
  odd(): any;
  /** The indices that would sort the list. */
  order(function_?: any): any;
  /** Calls a function for each separate pair of items, and gives the list. */
  pairsDo(function_?: any): any;
  /** The two halves interleaved; an odd list loses its middle. */
  perfectShuffle(): any;
  /** Applies the named operator to the list and an operand. */
  performBinaryOp(op?: string | object, b?: any): any;
  /** Overwrites a slice with a method's result on it. */
  performInPlace(name?: string | object, from?: number | object, to?: number | object): any;
  /** Applies the named operator to each number. */
  performUnaryOp(op?: string | object): any;
  /** For each number x: π below zero, else 0. */
  phase(): any;
  /** A line graph as SVG, or the file that it was written to. */
  plot(path?: string | object, overwrite?: any): any;
  /** For each a in the list and b in the operand: a + b. */
  plus(b?: any): any;
  /** For each a in the list and b in the operand: a to the power b. */
  pow(b?: any): any;
  /** Clamps each number at one or both ends of a range. */
  prune(lo?: any, hi?: any, mode?: any): any;
  /** Replaces the item at an index. */
  put(index?: any, item?: any): any;
  /** Writes one value at each index. */
  putEach(indices?: any, values?: any): any;
  /** Replaces the first item, if there is one. */
  putFirst(item?: any): any;
  /** Replaces the last item, if there is one. */
  putLast(item?: any): any;
  /** Writes an item at evenly stepping indices. */
  putSeries(first?: number | object, second?: number | object, last?: number | object, item?: any): any;
  /** Maps -1..1 linearly to a range, 0..1 if left out. */
  range(lo?: any, hi?: any): any;
  /** The number of dimensions, following first items. */
  rank(): any;
  /** For each number x: a ratio as semitones. */
  ratiomidi(): any;
  /** For each number x: x itself. */
  real(): any;
  /** For each number x: 1/x. */
  reciprocal(): any;
  /** Drops the first equal item. */
  remove(item?: any): any;
  /** Removes and gives the item at an index. */
  removeAt(index?: number | object): any;
  /** A copy with every run replaced, from left to right. */
  replace(find?: any, by?: any): any;
  /** The list stretched to a size, by nearest items. */
  resamp0(size?: number | object): any;
  /** The list stretched to a size, by blending neighbours. */
  resamp1(size?: number | object): any;
  /** The items, cycled or cut, in a new shape. */
  reshape(...sizes: any[]): any;
  /** As do, from the last item, while the index still counts up. */
  reverseDo(function_?: any): any;
  /** For each number x: x itself. */
  rho(): any;
  /** For each a in the list and b in the operand: a shifted right by b bits. */
  rightShift(b?: any): any;
  /** For each a in the list and b in the operand: ab + a. */
  ring1(b?: any): any;
  /** For each a in the list and b in the operand: ab + a + b. */
  ring2(b?: any): any;
  /** For each a in the list and b in the operand: a²b. */
  ring3(b?: any): any;
  /** For each a in the list and b in the operand: a²b - ab². */
  ring4(b?: any): any;
  /** A copy with the items moved round to the right. */
  rotate(n?: number | object): any;
  /** For each a in the list and b in the operand: the nearest multiple of b; b is 1 if left out. */
  round(b?: any): any;
  /** For each a in the list and b in the operand: ab if a < 0, else a. */
  scaleneg(b?: any): any;
  /** Groups, cut between neighbours where a function says so. */
  separate(function_?: any): any;
  /** Overwrites the list with an arithmetic run. */
  seriesFill(start?: number | object, step?: number | object): any;
  /** The size of each dimension, following first items. */
  shape(): any;
  /** For each number x: -1, 0 or 1. */
  sign(): any;
  /** For each number x: the sine. */
  sin(): any;
  /** For each number x: the hyperbolic sine. */
  sinh(): any;
  /** The number of items. */
  size(): any;
  /** Limits how fast the values rise and fall. */
  slew(up?: number | object, down?: number | object, dt?: number | object): any;
  /** For each number x: x up to ±0.5, then bent towards ±1. */
  softclip(): any;
  /** Sorts records or rows by one field. */
  sortBy(key?: string | object): any;
  /** The pieces between separators, empty ones included. */
  split(sep?: any): any;
  /** For each a in the list and b in the operand: (a - b)². */
  sqrdif(b?: any): any;
  /** For each number x: the square root. */
  sqrt(): any;
  /** For each number x: x². */
  squared(): any;
  /** The sum of the items. */
  sum(): any;
  /** For each a in the list and b in the operand: a² + b². */
  sumsqr(b?: any): any;
  /** Exchanges two items. */
  swap(i?: number | object, j?: number | object): any;
  /** Removes and gives the first equal item; the last item fills the gap. */
  take(item?: any): any;
  /** Removes and gives the item at an index; the last item fills the gap. */
  takeAt(index?: number | object): any;
  /** Takes out, as takeAt does, every item for which a function is true. */
  takeThese(function_?: any): any;
  /** For each number x: the tangent. */
  tan(): any;
  /** For each number x: the hyperbolic tangent. */
  tanh(): any;
  /** For each number x: 0, as for any real number. */
  theta(): any;
  /** For each a in the list and b in the operand: a × b. */
  times(b?: any): any;
  /** For each a in the list and b in the operand: a rounded down to a multiple of b; b is 1 if left out. */
  trunc(b?: any): any;
  /** Maps -1..1 to 0..hi, 0..1 if left out. */
  unipolar(hi?: any): any;
  /** For each a in the list and b in the operand: a shifted right, filled with zeros. */
  unsignedRightShift(b?: any): any;
  /** Glides to each new value in a fixed time. */
  varlag(time?: number | object, curve?: number | object, dt?: number | object): any;
  /** Wraps each number into a range, never giving its top. */
  wrap(lo?: any, hi?: any): any;
  /** The item at an index, wrapped around the list. */
  wrapAt(index?: any): any;
  /** Replaces the item at an index, wrapped around the list. */
  wrapPut(index?: any, item?: any): any;
  /** Writes rows to a text file that newFromFile reads back, and gives its path. */
  writeFile(path?: string | object, column?: string | object, row?: string | object, overwrite?: any): any;
  /** Random items that add up to a sum, or fall short when none fits. */
  asAddendsOf(sum?: number | object, seed?: number | object): any;
  /** A number from a to b, from the beta distribution. */
  betarand(b?: number | object, p?: number | object, q?: number | object, seed?: number | object): any;
  /** A number from -x to x, densest at 0. */
  bilinrand(whole?: any, seed?: number | object): any;
  /** A number from the Cauchy distribution, which has far outliers. */
  cauchy(spread?: number | object, seed?: number | object): any;
  /** One of the items, or null if there are none. */
  choose(seed?: number | object): any;
  /** True, with a given chance. */
  coin(seed?: number | object): any;
  /** Groups, cut between neighbours by chance. */
  curdle(p?: number | object, seed?: number | object): any;
  /** A number from a to b, with every octave equally likely. */
  exprand(b?: any, seed?: number | object): any;
  /** A number from the normal distribution. */
  gaussian(dev?: number | object, seed?: number | object): any;
  /** A number from 0 to x, densest at 0. */
  linrand(whole?: any, seed?: number | object): any;
  /** A number from a to b, densest at a. */
  linrrand(b?: number | object, seed?: number | object): any;
  /** A number from the logistic distribution. */
  logistic(spread?: number | object, seed?: number | object): any;
  /** A number from the Pareto distribution, x or beyond. */
  pareto(shape?: number | object, seed?: number | object): any;
  /** A whole number from the Poisson distribution. */
  poisson(seed?: number | object): any;
  /** A uniform number from 0 up to, but not including, x. */
  rand(whole?: any, seed?: number | object): any;
  /** A uniform number from -x to x. */
  rand2(whole?: any, seed?: number | object): any;
  /** A uniform number from a to b. */
  rrand(b?: any, whole?: any, seed?: number | object): any;
  /** A copy in random order. */
  scramble(seed?: number | object): any;
  /** A number from -x to x, on a rough bell curve. */
  sum3rand(seed?: number | object): any;
  /** A number drawn through a table made by asRandomTable. */
  tableRand(seed?: number | object): any;
  /** One of the items, chosen by weights. */
  wchoose(weights?: any, seed?: number | object): any;
  /** A number from the Weibull distribution, x or above. */
  weibull(spread?: number | object, shape?: number | object, seed?: number | object): any;
  /** An index, chosen by the list's weights. */
  windex(seed?: number | object): any;
  /** The name of the nearest note to a MIDI number; 60 is 'c 5'. */
  midinote(): any;
  /** The MIDI number of a note name; c5 is 60. */
  notemidi(): any;
}

interface Number {
  /** For each number x: x without its sign. */
  abs(): any;
  /** For each a in the list and b in the operand: the distance between them. */
  absdif(b?: any): any;
  /** For each number x: the arccosine. */
  acos(): any;
  /** For each a in the list and b in the operand: ab if b > 0, else 0. */
  amclip(b?: any): any;
  /** For each number x: a gain as decibels. */
  ampdb(): any;
  /** For each number x: π below zero, else 0. */
  angle(): any;
  /** For each number x: x itself. */
  asFloat(): any;
  /** For each number x: the arcsine. */
  asin(): any;
  /** For each number x: x rounded towards zero. */
  asInt(): any;
  /** For each number x: x rounded towards zero. */
  asInteger(): any;
  /** For each number x: the arctangent. */
  atan(): any;
  /** For each a in the list and b in the operand: the angle of the point (b, a). */
  atan2(b?: any): any;
  /** Maps -1..1 to -hi..hi. */
  bipolar(hi?: any): any;
  /** For each a in the list and b in the operand: the bits in both. */
  bitAnd(b?: any): any;
  /** For each number x: its bits inverted, -x - 1. */
  bitNot(): any;
  /** For each a in the list and b in the operand: the bits in either. */
  bitOr(b?: any): any;
  /** For each a in the list and b in the operand: the bits in only one. */
  bitXor(b?: any): any;
  /** Goes part of the way from each number to another. */
  blend(other?: any, t?: any): any;
  /** For each number x: x rounded up. */
  ceil(): any;
  /** The values, with a code for each: 0 fine, 1 NaN, 2 infinite, 3 denormal. */
  checkBadValues(): any;
  /** Clamps each number to a range. */
  clip(lo?: any, hi?: any): any;
  /** For each a in the list and b in the operand: a clamped to ±b; b is 1 if left out. */
  clip2(b?: any): any;
  /** For each number x: the cosine. */
  cos(): any;
  /** For each number x: the hyperbolic cosine. */
  cosh(): any;
  /** For each number x: Hz as a MIDI note number. */
  cpsmidi(): any;
  /** For each number x: Hz as decimal octaves. */
  cpsoct(): any;
  /** For each number x: x³. */
  cubed(): any;
  /** Maps a curved range to a linear one; both are 0..1 if left out. */
  curvelin(inLo?: any, inHi?: any, outLo?: any, outHi?: any, curve?: any, mode?: any): any;
  /** For each number x: decibels as a gain. */
  dbamp(): any;
  /** For each a in the list and b in the operand: a² - b². */
  difsqr(b?: any): any;
  /** For each number x: x / (1 + abs(x)). */
  distort(): any;
  /** For each a in the list and b in the operand: a / b rounded down. */
  div(b?: any): any;
  /** For each a in the list and b in the operand: a / b. */
  divide(b?: any): any;
  /** For each number x: whether its whole part is even. */
  even(): any;
  /** For each a in the list and b in the operand: what clip2 cuts off; b is 1 if left out. */
  excess(b?: any): any;
  /** For each number x: e to the x. */
  exp(): any;
  /** Maps an exponential range to an exponential one. */
  expexp(inLo?: any, inHi?: any, outLo?: any, outHi?: any, mode?: any): any;
  /** Maps an exponential range to a linear one. */
  explin(inLo?: any, inHi?: any, outLo?: any, outHi?: any, mode?: any): any;
  /** Maps -1..1 geometrically to a range, 0.01..1 if left out. */
  exprange(lo?: any, hi?: any): any;
  /** For each a in the list and b in the operand: a alone. */
  firstArg(b?: any): any;
  /** For each number x: x rounded down. */
  floor(): any;
  /** Reflects each number into a range. */
  fold(lo?: any, hi?: any): any;
  /** For each number x: x - floor(x). */
  frac(): any;
  /** For each a in the list and b in the operand: the greatest common divisor. */
  gcd(b?: any): any;
  /** For each a in the list and b in the operand: whether a >= b. */
  ge(b?: any): any;
  /** For each a in the list and b in the operand: whether a > b. */
  gt(b?: any): any;
  /** For each a in the list and b in the operand: the length of (a, b). */
  hypot(b?: any): any;
  /** For each number x: 0, as for any real number. */
  imag(): any;
  /** For each number x: whether x < 0. */
  isNegative(): any;
  /** For each number x: whether x >= 0. */
  isPositive(): any;
  /** For each number x: whether x > 0. */
  isStrictlyPositive(): any;
  /** For each a in the list and b in the operand: the least common multiple. */
  lcm(b?: any): any;
  /** For each a in the list and b in the operand: whether a <= b. */
  le(b?: any): any;
  /** Maps a linear range to a curved one; both are 0..1 if left out. */
  lincurve(inLo?: any, inHi?: any, outLo?: any, outHi?: any, curve?: any, mode?: any): any;
  /** Maps a linear range to an exponential one. */
  linexp(inLo?: any, inHi?: any, outLo?: any, outHi?: any, mode?: any): any;
  /** Maps a linear range to a linear one. */
  linlin(inLo?: any, inHi?: any, outLo?: any, outHi?: any, mode?: any): any;
  /** For each number x: the natural logarithm. */
  log(): any;
  /** For each number x: the logarithm to base 10. */
  log10(): any;
  /** For each number x: the logarithm to base 2. */
  log2(): any;
  /** For each a in the list and b in the operand: whether a < b. */
  lt(b?: any): any;
  /** For each number x: x without its sign. */
  magnitude(): any;
  /** For each number x: x without its sign. */
  magnitudeApx(): any;
  /** For each a in the list and b in the operand: the greater; b is 0 if left out. */
  max(b?: any): any;
  /** For each number x: a MIDI note number as Hz. */
  midicps(): any;
  /** For each number x: semitones as a ratio. */
  midiratio(): any;
  /** For each a in the list and b in the operand: the lesser. */
  min(b?: any): any;
  /** For each a in the list and b in the operand: a - b. */
  minus(b?: any): any;
  /** For each a in the list and b in the operand: the remainder, with the sign of b. */
  mod(b?: any): any;
  /** For each number x: -x. */
  neg(): any;
  /** For each number x: decimal octaves as Hz, 4.75 being 440. */
  octcps(): any;
  /** For each number x: whether its whole part is odd. */
  odd(): any;
  /** Applies the named operator to each number. */
  performUnaryOp(op?: string | object): any;
  /** For each number x: π below zero, else 0. */
  phase(): any;
  /** For each a in the list and b in the operand: a + b. */
  plus(b?: any): any;
  /** For each a in the list and b in the operand: a to the power b. */
  pow(b?: any): any;
  /** Clamps each number at one or both ends of a range. */
  prune(lo?: any, hi?: any, mode?: any): any;
  /** Maps -1..1 linearly to a range, 0..1 if left out. */
  range(lo?: any, hi?: any): any;
  /** For each number x: a ratio as semitones. */
  ratiomidi(): any;
  /** For each number x: x itself. */
  real(): any;
  /** For each number x: 1/x. */
  reciprocal(): any;
  /** For each number x: x itself. */
  rho(): any;
  /** For each a in the list and b in the operand: a shifted right by b bits. */
  rightShift(b?: any): any;
  /** For each a in the list and b in the operand: ab + a. */
  ring1(b?: any): any;
  /** For each a in the list and b in the operand: ab + a + b. */
  ring2(b?: any): any;
  /** For each a in the list and b in the operand: a²b. */
  ring3(b?: any): any;
  /** For each a in the list and b in the operand: a²b - ab². */
  ring4(b?: any): any;
  /** For each a in the list and b in the operand: the nearest multiple of b; b is 1 if left out. */
  round(b?: any): any;
  /** For each a in the list and b in the operand: ab if a < 0, else a. */
  scaleneg(b?: any): any;
  /** For each number x: -1, 0 or 1. */
  sign(): any;
  /** For each number x: the sine. */
  sin(): any;
  /** For each number x: the hyperbolic sine. */
  sinh(): any;
  /** For each number x: x up to ±0.5, then bent towards ±1. */
  softclip(): any;
  /** For each a in the list and b in the operand: (a - b)². */
  sqrdif(b?: any): any;
  /** For each number x: the square root. */
  sqrt(): any;
  /** For each number x: x². */
  squared(): any;
  /** For each a in the list and b in the operand: a² + b². */
  sumsqr(b?: any): any;
  /** For each number x: the tangent. */
  tan(): any;
  /** For each number x: the hyperbolic tangent. */
  tanh(): any;
  /** For each number x: 0, as for any real number. */
  theta(): any;
  /** For each a in the list and b in the operand: a × b. */
  times(b?: any): any;
  /** For each a in the list and b in the operand: a rounded down to a multiple of b; b is 1 if left out. */
  trunc(b?: any): any;
  /** Maps -1..1 to 0..hi, 0..1 if left out. */
  unipolar(hi?: any): any;
  /** For each a in the list and b in the operand: a shifted right, filled with zeros. */
  unsignedRightShift(b?: any): any;
  /** Wraps each number into a range, never giving its top. */
  wrap(lo?: any, hi?: any): any;
  /** A number from a to b, from the beta distribution. */
  betarand(b?: number | object, p?: number | object, q?: number | object, seed?: number | object): any;
  /** A number from -x to x, densest at 0. */
  bilinrand(whole?: any, seed?: number | object): any;
  /** A number from the Cauchy distribution, which has far outliers. */
  cauchy(spread?: number | object, seed?: number | object): any;
  /** True, with a given chance. */
  coin(seed?: number | object): any;
  /** A number from a to b, with every octave equally likely. */
  exprand(b?: any, seed?: number | object): any;
  /** A number from the normal distribution. */
  gaussian(dev?: number | object, seed?: number | object): any;
  /** A number from 0 to x, densest at 0. */
  linrand(whole?: any, seed?: number | object): any;
  /** A number from a to b, densest at a. */
  linrrand(b?: number | object, seed?: number | object): any;
  /** A number from the logistic distribution. */
  logistic(spread?: number | object, seed?: number | object): any;
  /** A number from the Pareto distribution, x or beyond. */
  pareto(shape?: number | object, seed?: number | object): any;
  /** A whole number from the Poisson distribution. */
  poisson(seed?: number | object): any;
  /** A uniform number from 0 up to, but not including, x. */
  rand(whole?: any, seed?: number | object): any;
  /** A uniform number from -x to x. */
  rand2(whole?: any, seed?: number | object): any;
  /** A uniform number from a to b. */
  rrand(b?: any, whole?: any, seed?: number | object): any;
  /** A number from -x to x, on a rough bell curve. */
  sum3rand(seed?: number | object): any;
  /** A number from the Weibull distribution, x or above. */
  weibull(spread?: number | object, shape?: number | object, seed?: number | object): any;
  /** The name of the nearest note to a MIDI number; 60 is 'c 5'. */
  midinote(): any;
  /** A whole number padded to a length; it is never cut. */
  asPaddedString(size?: number | object, pad?: string | object, side?: any): any;
  /** Seconds as hh:mm:ss:ttt, to the nearest millisecond. */
  asTimeString(): any;
}

interface ArrayConstructor {
  /** A list of numbers from lo to hi, with every octave equally likely. */
  exprand(size?: number | object, lo?: number | object, hi?: number | object, seed?: number | object): any;
  /** A Fibonacci run: b, a + b, then each the sum of the last two. */
  fib(size?: number | object, a?: number | object, b?: number | object): any;
  /** A geometric run. */
  geom(size?: number | object, start?: number | object, grow?: number | object): any;
  /** Evenly spaced numbers, both ends included. */
  interpolation(size?: number | object, start?: number | object, end?: number | object): any;
  /** A count from 0, nested in the given shape. */
  iota(...sizes: any[]): any;
  /** A list of numbers from lo to hi, densest at lo. */
  linrand(size?: number | object, lo?: number | object, hi?: number | object, whole?: any, seed?: number | object): any;
  /** A list of nulls. */
  newClear(size?: number | object): any;
  /** The rows of a text file, numbers as numbers; null if there is no such file. */
  newFromFile(path?: string | object, column?: string | object, row?: string | object): any;
  /** A list of uniform numbers from lo to hi. */
  rand(size?: number | object, lo?: number | object, hi?: number | object, whole?: any, seed?: number | object): any;
  /** A list of uniform numbers from -x to x. */
  rand2(size?: number | object, x?: number | object, whole?: any, seed?: number | object): any;
  /** An arithmetic run. */
  series(size?: number | object, start?: number | object, step?: number | object): any;
  /** A list of the arguments. */
  with(...items: any[]): any;
  /** A list of what a function gives for each index: Array.fill in scripts. */
  fill(sizes?: any, value?: any): any;
  /** Every frequency of a scale between two bounds, rising; null if it has no period. */
  tuningScale(root?: string | number | object, steps?: any, lo?: string | number | object, hi?: string | number | object): any;
}

declare var mct: {
  /** The modes, their sums, their labels, and edges from darker to next brighter. */
  brightnessgraph(set?: any, goal?: any, numdigits?: number | object, showSums?: any, showPitches?: any, fixedDo?: any, edo?: number | object, rounder?: number | object): any;
  /** For each pair of modes: brighter (1), darker (-1) or neither (0). */
  brightness_comparisons(set?: any, goal?: any, edo?: number | object, rounder?: number | object): any;
  /** For each pair of modes: brighter (1), darker (-1) or neither (0). */
  brightnessComparisons(set?: any, goal?: any, edo?: number | object, rounder?: number | object): any;
  /** 0 if two sign vectors are equal, 1 if one borders the other, otherwise -1. */
  comparesignvecs(signvecX?: any, signvecY?: any): any;
  /** The greatest difference of sums between two modes of which neither is brighter. */
  delta(set?: any, edo?: number | object, rounder?: number | object): any;
  /** The least difference of sums between a mode and a brighter one. */
  eps(set?: any, edo?: number | object, rounder?: number | object): any;
  /** The distance to the nearest perfectly even scale. */
  evenness(set?: any, method?: any, edo?: number | object, rounder?: number | object): any;
  /** In how many independent ways the scale can vary and keep its colour. */
  howfree(set?: any, ineqmat?: any, edo?: number | object, rounder?: number | object): any;
  /** An arrangement's hyperplanes: each row weighs the pitches, then the octave. */
  ineqmat(card?: number | object, ineqmat?: any): any;
  /** Whether no interval is larger than one that spans more steps. */
  isproper(set?: any, strict?: any, edo?: number | object, rounder?: number | object): any;
  /** Whether every generic interval comes in exactly two sizes. */
  iswellformed(set?: any, stepword?: any, allowDe?: any, edo?: number | object, rounder?: number | object): any;
  /** Just intervals by name, as pitches. */
  j(names?: any, edo?: number | object): any;
  /** The nearest scale that has all the equalities of a target scale. */
  match_flat(set?: any, targetScale?: any, startZero?: any, ineqmat?: any, edo?: number | object, rounder?: number | object): any;
  /** The nearest scale that has all the equalities of a target scale. */
  matchFlat(set?: any, targetScale?: any, startZero?: any, ineqmat?: any, edo?: number | object, rounder?: number | object): any;
  /** The maximally even scale of a size in an EDO, in prime form. */
  maxeven(card?: number | object, edo?: number | object, floor?: any): any;
  /** The fifth of a meantone temperament, in semitones. */
  meantone_fifth(frac?: number | object): any;
  /** The fifth of a meantone temperament, in semitones. */
  meantoneFifth(frac?: number | object): any;
  /** How far each voice moves in the shortest voice leading; one row each for ties. */
  minimize_vl(source?: any, goal?: any, method?: any, noTies?: any, edo?: number | object, rounder?: number | object): any;
  /** How far each voice moves in the shortest voice leading; one row each for ties. */
  minimizeVl(source?: any, goal?: any, method?: any, noTies?: any, edo?: number | object, rounder?: number | object): any;
  /** Random scales near the set that all lie on one flat, one to a column. */
  populate_flat(set?: any, targetScale?: any, targetRows?: any, startZero?: any, ineqmat?: any, edo?: number | object, rounder?: number | object, magnitude?: number | object, distance?: number | object, seed?: number | object): any;
  /** Random scales near the set that all lie on one flat, one to a column. */
  populateFlat(set?: any, targetScale?: any, targetRows?: any, startZero?: any, ineqmat?: any, edo?: number | object, rounder?: number | object, magnitude?: number | object, distance?: number | object, seed?: number | object): any;
  /** The nearest scale that lies on the given hyperplanes. */
  project_onto(set?: any, targetRows?: any, ineqmat?: any, startZero?: any, edo?: number | object, rounder?: number | object): any;
  /** The nearest scale that lies on the given hyperplanes. */
  projectOnto(set?: any, targetRows?: any, ineqmat?: any, startZero?: any, edo?: number | object, rounder?: number | object): any;
  /** A scale of the same colour in whole steps of some EDO; null if none is found. */
  quantize_color(set?: any, nmax?: number | object, reconvert?: any, ineqmat?: any, targetEdo?: number | object, edo?: number | object, rounder?: number | object): any;
  /** A scale of the same colour in whole steps of some EDO; null if none is found. */
  quantizeColor(set?: any, nmax?: number | object, reconvert?: any, ineqmat?: any, targetEdo?: number | object, edo?: number | object, rounder?: number | object): any;
  /** delta over eps: below 1, the sums alone tell which modes are brighter. */
  ratio(set?: any, edo?: number | object, rounder?: number | object): any;
  /** Exaggerates or flattens a scale's unevenness. */
  saturate(r?: number | object, set?: any, edo?: number | object): any;
  /** The scale's colour: its side (-1, 0 or 1) of each hyperplane. */
  signvector(set?: any, ineqmat?: any, edo?: number | object, rounder?: number | object): any;
  /** The scalar interval matrix: a row for each generic interval, a column for each mode. */
  sim(set?: any, goal?: any, edo?: number | object, rounder?: number | object): any;
  /** Random scales at one distance from the set, one to a column. */
  surround_set(set?: any, magnitude?: number | object, distance?: number | object, seed?: number | object): any;
  /** Random scales at one distance from the set, one to a column. */
  surroundSet(set?: any, magnitude?: number | object, distance?: number | object, seed?: number | object): any;
  /** The numbers of the hyperplanes that the scale lies on. */
  whichsvzeroes(set?: any, ineqmat?: any, edo?: number | object, rounder?: number | object): any;
  /** Frequency ratios as pitches. */
  z(ratios?: any, edo?: number | object): any;
}

declare var mode: {
  /** The name of a random SuperCollider scale of a size, or null if there is none. */
  choose(size?: number | object, pitchesPerOctave?: number | object, seed?: number | object): any;
  /** A named scale's steps, from 0. */
  degrees(name?: string | object): any;
  /** The frequency in Hz of a scale's degree. */
  degreeToFreq(scale?: string | object, tuning?: any, degree?: number | object, root?: string | number | object, octave?: number | object): any;
  /** The names of the catalogue's scales: SuperCollider's, then Putnam's. */
  directory(): any;
  /** The size of the tuning whose steps a named scale counts. */
  pitchesPerOctave(name?: string | object): any;
  /** The frequency ratios of a named scale in a tuning, from 1. */
  ratios(scale?: string | object, tuning?: any): any;
  /** The catalogue's scales that match some words, each with its name and description. */
  search(words?: any): any;
}

declare var note: {
  /** The name of the nearest note to a MIDI number; 60 is 'c 5'. */
  midinote(note?: any): any;
  /** The MIDI number of a note name; c5 is 60. */
  notemidi(name?: any): any;
}

declare var plot: {
  /** The scale as beads on a circle, with its steps and mirror axes, as SVG. */
  bracelet(set?: any, edo?: number | object, numdigits?: number | object, title?: string | object): any;
  /** The modes by brightness, with arrows from darker to brighter, as SVG. */
  brightness(set?: any, goal?: any, numdigits?: number | object, showSums?: any, showPitches?: any, fixedDo?: any, edo?: number | object, rounder?: number | object, title?: string | object): any;
  /** Random scales on a flat, coloured by sign vector, with the hyperplanes between, as SVG. */
  flat(set?: any, targetScale?: any, targetRows?: any, startZero?: any, ineqmat?: any, edo?: number | object, rounder?: number | object, magnitude?: number | object, distance?: number | object, x?: number | object, y?: number | object, marks?: any, title?: string | object, seed?: number | object): any;
  /** The interval matrix, tinted by how wide or narrow each interval is, as SVG. */
  intervals(set?: any, edo?: number | object, numdigits?: number | object, title?: string | object): any;
  /** Any list of numbers as a line chart, in SVG. */
  list(list?: any, title?: string | object): any;
}

declare var random: {
  /** Random items that add up to a sum, or fall short when none fits. */
  asAddendsOf(list?: any, sum?: number | object, seed?: number | object): any;
  /** A number from a to b, from the beta distribution. */
  betarand(a?: any, b?: number | object, p?: number | object, q?: number | object, seed?: number | object): any;
  /** A number from -x to x, densest at 0. */
  bilinrand(x?: any, whole?: any, seed?: number | object): any;
  /** A number from the Cauchy distribution, which has far outliers. */
  cauchy(m?: any, spread?: number | object, seed?: number | object): any;
  /** One of the items, or null if there are none. */
  choose(list?: any, seed?: number | object): any;
  /** True, with a given chance. */
  coin(p?: any, seed?: number | object): any;
  /** Groups, cut between neighbours by chance. */
  curdle(list?: any, p?: number | object, seed?: number | object): any;
  /** A number from a to b, with every octave equally likely. */
  exprand(a?: any, b?: any, seed?: number | object): any;
  /** A number from the normal distribution. */
  gaussian(m?: any, dev?: number | object, seed?: number | object): any;
  /** A number from 0 to x, densest at 0. */
  linrand(x?: any, whole?: any, seed?: number | object): any;
  /** A number from a to b, densest at a. */
  linrrand(a?: any, b?: number | object, seed?: number | object): any;
  /** A number from the logistic distribution. */
  logistic(m?: any, spread?: number | object, seed?: number | object): any;
  /** A number from the Pareto distribution, x or beyond. */
  pareto(x?: any, shape?: number | object, seed?: number | object): any;
  /** A whole number from the Poisson distribution. */
  poisson(m?: any, seed?: number | object): any;
  /** A uniform number from 0 up to, but not including, x. */
  rand(x?: any, whole?: any, seed?: number | object): any;
  /** A uniform number from -x to x. */
  rand2(x?: any, whole?: any, seed?: number | object): any;
  /** A uniform number from a to b. */
  rrand(a?: any, b?: any, whole?: any, seed?: number | object): any;
  /** A copy in random order. */
  scramble(list?: any, seed?: number | object): any;
  /** A number from -x to x, on a rough bell curve. */
  sum3rand(x?: any, seed?: number | object): any;
  /** A number drawn through a table made by asRandomTable. */
  tableRand(list?: any, seed?: number | object): any;
  /** One of the items, chosen by weights. */
  wchoose(list?: any, weights?: any, seed?: number | object): any;
  /** A number from the Weibull distribution, x or above. */
  weibull(x?: any, spread?: number | object, shape?: number | object, seed?: number | object): any;
  /** An index, chosen by the list's weights. */
  windex(weights?: any, seed?: number | object): any;
}

declare var scale: {
  /** The area of the scale's polygon. */
  area(set?: any, r?: number | object, edo?: number | object): any;
  /** The mean error of halving the modes again and again, in steps. */
  binary_unevenness(set?: any, edo?: number | object): any;
  /** The mean error of halving the modes again and again, in steps. */
  binaryUnevenness(set?: any, edo?: number | object): any;
  /** How nearly shapes of k degrees yield k chord types; 1 if exactly. */
  cardinality_variety_ratio(set?: any, edo?: number | object): any;
  /** How nearly shapes of k degrees yield k chord types; 1 if exactly. */
  cardinalityVarietyRatio(set?: any, edo?: number | object): any;
  /** The pitches of a shape, such as 1 3 5, on a degree. */
  chord_quality_from_shape(set?: any, shape?: any, scaleDegree?: number | object, edo?: number | object): any;
  /** The pitches of a shape, such as 1 3 5, on a degree. */
  chordQualityFromShape(set?: any, shape?: any, scaleDegree?: number | object, edo?: number | object): any;
  /** Carey's measure of how rarely interval sizes contradict their degrees. */
  coherence_quotient(set?: any, edo?: number | object): any;
  /** Carey's measure of how rarely interval sizes contradict their degrees. */
  coherenceQuotient(set?: any, edo?: number | object): any;
  /** The transpositions that keep a note, with the count of new notes. */
  common_tone_transpositions(set?: any, normalize?: any, edo?: number | object): any;
  /** The transpositions that keep a note, with the count of new notes. */
  commonToneTranspositions(set?: any, normalize?: any, edo?: number | object): any;
  /** The pitches that the scale lacks. */
  complement(set?: any, from_0?: any, edo?: number | object): any;
  /** How alike the distinct step sizes are; 1 when there is one. */
  constituent_similarity(set?: any, edo?: number | object): any;
  /** How alike the distinct step sizes are; 1 when there is one. */
  constituentSimilarity(set?: any, edo?: number | object): any;
  /** The x and y of each note on a circle. */
  coordinates(set?: any, circleCenter?: any, r?: number | object, edo?: number | object): any;
  /** One page on a scale: steps, just ratios, modes, propriety, evenness and symmetry. */
  describe(set?: any, edo?: number | object): any;
  /** The subsets that lie in only one transposition of the scale. */
  diagnostic_combinations(set?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** The subsets that lie in only one transposition of the scale. */
  diagnosticCombinations(set?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** The interval classes that occur exactly once. */
  diagnostic_intervals(set?: any, edo?: number | object): any;
  /** The interval classes that occur exactly once. */
  diagnosticIntervals(set?: any, edo?: number | object): any;
  /** How many equal steps make the scale's octave. */
  edo(set?: any, edo?: number | object): any;
  /** The mean information of n of the scale's notes, in bits. */
  entropy(set?: any, n?: number | object, edo?: number | object): any;
  /** The variance of the notes' offsets from equal spacing. */
  evenness_of_spread(set?: any, edo?: number | object): any;
  /** The variance of the notes' offsets from equal spacing. */
  evennessOfSpread(set?: any, edo?: number | object): any;
  /** The intervals that span a number of degrees, grouped by size. */
  generic_intervals(set?: any, genericIntervalSize?: number | object, edo?: number | object): any;
  /** The intervals that span a number of degrees, grouped by size. */
  genericIntervals(set?: any, genericIntervalSize?: number | object, edo?: number | object): any;
  /** The notes that every diagnostic combination contains. */
  identity_fragment(set?: any, edo?: number | object): any;
  /** The notes that every diagnostic combination contains. */
  identityFragment(set?: any, edo?: number | object): any;
  /** How far some notes narrow down the key, in bits. */
  information(set?: any, combination?: any, edo?: number | object): any;
  /** The shorter way round the octave between two pitches. */
  interval_class(pc1?: number | object, pc2?: number | object, set?: any, edo?: number | object): any;
  /** The shorter way round the octave between two pitches. */
  intervalClass(pc1?: number | object, pc2?: number | object, set?: any, edo?: number | object): any;
  /** How many pairs of notes lie each interval class apart. */
  interval_vector(set?: any, edo?: number | object): any;
  /** How many pairs of notes lie each interval class apart. */
  intervalVector(set?: any, edo?: number | object): any;
  /** The scale upside down. */
  inversion(set?: any, edo?: number | object): any;
  /** The least ratio between two step sizes. */
  least_step_multiplier(set?: any, edo?: number | object): any;
  /** The least ratio between two step sizes. */
  leastStepMultiplier(set?: any, edo?: number | object): any;
  /** How strongly one pitch is drawn to another. */
  lerdahl_attraction(set?: any, note1?: number | object, note2?: number | object, edo?: number | object): any;
  /** How strongly one pitch is drawn to another. */
  lerdahlAttraction(set?: any, note1?: number | object, note2?: number | object, edo?: number | object): any;
  /** For each note: drawn down (<<), up (>>), both ways (<>) or not (*). */
  lerdahl_attraction_vector(set?: any, edo?: number | object): any;
  /** For each note: drawn down (<<), up (>>), both ways (<>) or not (*). */
  lerdahlAttractionVector(set?: any, edo?: number | object): any;
  /** How many notes must be added, removed or changed to reach another list. */
  levenshtein(set?: any, t?: any, ratioCalc?: any, edo?: number | object): any;
  /** The mean of the pitches, in steps. */
  mean(set?: any, edo?: number | object): any;
  /** The melody that moves by the given numbers of degrees. */
  melody_from_intervals(set?: any, intervals?: any, startingScaleDegree?: number | object, startingPitch?: number | object, edo?: number | object): any;
  /** The melody that moves by the given numbers of degrees. */
  melodyFromIntervals(set?: any, intervals?: any, startingScaleDegree?: number | object, startingPitch?: number | object, edo?: number | object): any;
  /** The smallest subsets that lie in only one transposition. */
  minimal_diagnostic_combination(set?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** The smallest subsets that lie in only one transposition. */
  minimalDiagnosticCombination(set?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** For each degree, the pitches that it takes in any mode. */
  mixture(set?: any, expandBy?: number | object, edo?: number | object): any;
  /** The distinct modes, each from 0. */
  modes(set?: any, edo?: number | object): any;
  /** The modes that contain all the given pitches. */
  modes_with_notes(set?: any, notes?: any, edo?: number | object): any;
  /** The modes that contain all the given pitches. */
  modesWithNotes(set?: any, notes?: any, edo?: number | object): any;
  /** How much the modes differ from one another, in cents. */
  mode_variance(set?: any, edo?: number | object): any;
  /** How much the modes differ from one another, in cents. */
  modeVariance(set?: any, edo?: number | object): any;
  /** The figures of 2 to 8 notes in a melody, commonest first. */
  motives_diatonic(set?: any, melody?: any, allowSkips?: any, edo?: number | object): any;
  /** The figures of 2 to 8 notes in a melody, commonest first. */
  motivesDiatonic(set?: any, melody?: any, allowSkips?: any, edo?: number | object): any;
  /** A unique name: the division, and the pitches as a bit mask. */
  name(set?: any, edo?: number | object): any;
  /** The steps, descending. */
  necklace_family(set?: any, edo?: number | object): any;
  /** The steps, descending. */
  necklaceFamily(set?: any, edo?: number | object): any;
  /** One scale for each order of the steps, up to rotation. */
  necklace_family_members(set?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** One scale for each order of the steps, up to rotation. */
  necklaceFamilyMembers(set?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** The scales made by moving a few notes a little. */
  neighborhood(set?: any, size?: number | object, alterations?: number | object, normalize?: any, maintainCardinality?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** The most compact mode, by Rahn's rule. */
  normal_order(set?: any, edo?: number | object): any;
  /** The most compact mode, by Rahn's rule. */
  normalOrder(set?: any, edo?: number | object): any;
  /** The distinct chord types of n notes. */
  n_chords(set?: any, n?: number | object, normalize?: any, primeForm?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** The distinct chord types of n notes. */
  nChords(set?: any, n?: number | object, normalize?: any, primeForm?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** Every shape of n degrees, with the chord types that it yields. */
  n_chords_diatonic(set?: any, n?: number | object, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** Every shape of n degrees, with the chord types that it yields. */
  nChordsDiatonic(set?: any, n?: number | object, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** The interval between two degrees, in steps and in degrees. */
  pairwise_generic_specific_intervals(set?: any, sd1?: number | object, sd2?: number | object, edo?: number | object): any;
  /** The interval between two degrees, in steps and in degrees. */
  pairwiseGenericSpecificIntervals(set?: any, sd1?: number | object, sd2?: number | object, edo?: number | object): any;
  /** Every order of the pitches. */
  permutations(set?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** How far each note must move to reach another scale. */
  per_note_set_difference(set?: any, other?: any, edo?: number | object): any;
  /** How far each note must move to reach another scale. */
  perNoteSetDifference(set?: any, other?: any, edo?: number | object): any;
  /** The pitches from 0, ascending within one octave. */
  pitches(set?: any, edo?: number | object): any;
  /** The notes on which a chord can be built. */
  position_of_quality(set?: any, intervals?: any, edo?: number | object): any;
  /** The notes on which a chord can be built. */
  positionOfQuality(set?: any, intervals?: any, edo?: number | object): any;
  /** The most compact mode of the scale or its inversion. */
  prime_form(set?: any, edo?: number | object): any;
  /** The most compact mode of the scale or its inversion. */
  primeForm(set?: any, edo?: number | object): any;
  /** Each pitch multiplied, within the octave. */
  product(set?: any, multiplier?: number | object, sort?: any, edo?: number | object): any;
  /** Every chain of different notes that rises by the given intervals. */
  quality_with_intervals(set?: any, intervals?: any, length?: number | object, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** Every chain of different notes that rises by the given intervals. */
  qualityWithIntervals(set?: any, intervals?: any, length?: number | object, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** The notes about which the scale is its own mirror image. */
  reflectional_symmetry(set?: any, edo?: number | object): any;
  /** The notes about which the scale is its own mirror image. */
  reflectionalSymmetry(set?: any, edo?: number | object): any;
  /** A melody with every interval widened or narrowed. */
  resize_melody(melody?: any, resizeBy?: number | object, method?: any, set?: any, edo?: number | object): any;
  /** A melody with every interval widened or narrowed. */
  resizeMelody(melody?: any, resizeBy?: number | object, method?: any, set?: any, edo?: number | object): any;
  /** The transpositions that leave the scale unchanged. */
  rotational_symmetry(set?: any, edo?: number | object): any;
  /** The transpositions that leave the scale unchanged. */
  rotationalSymmetry(set?: any, edo?: number | object): any;
  /** The list of pitches begun from each note in turn. */
  rotations(set?: any, edo?: number | object): any;
  /** Whether the scale is strictly proper, proper or improper. */
  rothenberg_propriety(set?: any, edo?: number | object): any;
  /** Whether the scale is strictly proper, proper or improper. */
  rothenbergPropriety(set?: any, edo?: number | object): any;
  /** The roughness of all the notes sounding together as sine tones. */
  roughness(set?: any, allModes?: any, baseFreq?: number | object, edo?: number | object): any;
  /** The steps in blocks of equal neighbours. */
  runs(set?: any, minimize?: any, edo?: number | object): any;
  /** Carey's measure of how often intervals of the same degree are equal. */
  sameness_quotient(set?: any, edo?: number | object): any;
  /** Carey's measure of how often intervals of the same degree are equal. */
  samenessQuotient(set?: any, edo?: number | object): any;
  /** Every way to read the notes as numbered degrees. */
  scale_degree_roles(set?: any, intervalMap?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** Every way to read the notes as numbered degrees. */
  scaleDegreeRoles(set?: any, intervalMap?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** The scale on each of its notes, with the count of new notes. */
  scale_degree_transpositions(set?: any, normalize?: any, edo?: number | object): any;
  /** The scale on each of its notes, with the count of new notes. */
  scaleDegreeTranspositions(set?: any, normalize?: any, edo?: number | object): any;
  /** A melody moved along the scale by some degrees. */
  sequence_transposition(set?: any, seq?: any, transposition?: number | object, edo?: number | object): any;
  /** A melody moved along the scale by some degrees. */
  sequenceTransposition(set?: any, seq?: any, transposition?: number | object, edo?: number | object): any;
  /** The scale, or its closest mode, as an alteration of another. */
  set_difference(set?: any, other?: any, considerAllModes?: any, validDeviationsMax?: number | object, edo?: number | object): any;
  /** The scale, or its closest mode, as an alteration of another. */
  setDifference(set?: any, other?: any, considerAllModes?: any, validDeviationsMax?: number | object, edo?: number | object): any;
  /** The fewest moves of two sizes that lead from degree 1 to another. */
  shortest_path(destinationScaleDegree?: number | object, upSteps?: number | object, downSteps?: number | object, set?: any, edo?: number | object): any;
  /** The fewest moves of two sizes that lead from degree 1 to another. */
  shortestPath(destinationScaleDegree?: number | object, upSteps?: number | object, downSteps?: number | object, set?: any, edo?: number | object): any;
  /** The roughness of two sine tones. */
  sine_pair_dissonance(freq1?: number | object, freq2?: number | object, amp1?: number | object, amp2?: number | object, set?: any, edo?: number | object): any;
  /** The roughness of two sine tones. */
  sinePairDissonance(freq1?: number | object, freq2?: number | object, amp1?: number | object, amp2?: number | object, set?: any, edo?: number | object): any;
  /** The intervals of one size, grouped by how many degrees they span. */
  specific_intervals(set?: any, specificIntervalSize?: number | object, edo?: number | object): any;
  /** The intervals of one size, grouped by how many degrees they span. */
  specificIntervals(set?: any, specificIntervalSize?: number | object, edo?: number | object): any;
  /** The chords made by stacking thirds, fourths or any other degree interval. */
  stacks(set?: any, levels?: number | object, skip?: number | object, edo?: number | object): any;
  /** The chord types that a shape in degrees yields, and where they lie. */
  steps_to_qualities(set?: any, steps?: any, edo?: number | object): any;
  /** The chord types that a shape in degrees yields, and where they lie. */
  stepsToQualities(set?: any, steps?: any, edo?: number | object): any;
  /** The mean distance of a step from the average step. */
  step_mean_error(set?: any, edo?: number | object): any;
  /** The mean distance of a step from the average step. */
  stepMeanError(set?: any, edo?: number | object): any;
  /** How alike the steps are; 1 when they are equal. */
  step_similarity(set?: any, edo?: number | object): any;
  /** How alike the steps are; 1 when they are equal. */
  stepSimilarity(set?: any, edo?: number | object): any;
  /** The distinct step sizes, ascending. */
  step_sizes(set?: any, edo?: number | object): any;
  /** The distinct step sizes, ascending. */
  stepSizes(set?: any, edo?: number | object): any;
  /** Each step size with its count, commonest first. */
  step_tally(set?: any, edo?: number | object): any;
  /** Each step size with its count, commonest first. */
  stepTally(set?: any, edo?: number | object): any;
  /** Those of the given scales that contain this one in some key. */
  supersets(set?: any, scales?: any, edo?: number | object): any;
  /** How often the scale's fragments recur in it. */
  symmetricalness(set?: any, minN?: number | object, maxN?: number | object, verbose?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** The distinct chord types of four notes. */
  tetrachords(set?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** The pitches raised by some steps, within the octave. */
  transposition(set?: any, amount?: number | object, edo?: number | object): any;
  /** The keys that contain the given pitches, closest first. */
  transpositions_with_pitches(set?: any, pitches?: any, edo?: number | object): any;
  /** The keys that contain the given pitches, closest first. */
  transpositionsWithPitches(set?: any, pitches?: any, edo?: number | object): any;
  /** The distinct chord types of three notes. */
  trichords(set?: any, edo?: number | object, offset?: number | object, limit?: number | object): any;
  /** From 0 for the maximally even scale of this size to 1 for a cluster. */
  unevenness(set?: any, edo?: number | object): any;
  /** The scale less some of its pitches. */
  without(set?: any, toRemove?: any, normal?: any, edo?: number | object): any;
}

declare var steps: {
  /** The step ratios of the twelve-tone scale 0 2 3 5 7 8 10. */
  aeolian(): any;
  /** The step ratios of the twelve-tone scale 0 2 3 7 8. */
  aeolian5(): any;
  /** The step ratio of Wendy Carlos's alpha scale, 78 cents. */
  alpha(): any;
  /** The step ratios of the twelve-tone scale 0 3 4 7 8 11. */
  augmented(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 7 8. */
  balinese1(): any;
  /** The step ratio of Wendy Carlos's beta scale, 63.8 cents. */
  beta(): any;
  /** The step ratios of the twelve-tone scale 0 3 4 5 7 9 10. */
  blues(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 7 9. */
  chinese1(): any;
  /** The step ratios of the twelve-tone scale 0 4 6 7 11. */
  chinese2(): any;
  /** The step ratios of every step of an equal division. */
  chromatic(divs?: number | object, period?: string | number | object): any;
  /** The step ratios of the twelve-tone scale 0 2 3 5 6 8 9 11. */
  diminished(): any;
  /** The step ratios of the twelve-tone scale 0 2 3 5 7 9 10. */
  dorian(): any;
  /** The step ratios of the twelve-tone scale 0 2 3 7 9. */
  dorian5(): any;
  /** The step ratios of the twelve-tone scale 0 1 4 5 7 8 11. */
  doubleHarmonic(): any;
  /** The step ratios of the twelve-tone scale 0 2 5 7 10. */
  egyptian(): any;
  /** The step ratios of the twelve-tone scale 0 1 4 6 8 10 11. */
  enigmatic(): any;
  /** The step ratios of a twelve-tone scale. */
  et12(intervals?: any): any;
  /** The step ratios of the twelve-tone scale 0 2 4 5 7 8 11. */
  ethiopian1(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 4 5 7 8 10. */
  flamenco(): any;
  /** The step ratio of Wendy Carlos's gamma scale, 35.1 cents. */
  gamma(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 5 7 8 10. */
  hindu(): any;
  /** The step ratios of the twelve-tone scale 0 2 3 7 8. */
  hirajoshi(): any;
  /** The step ratios of the twelve-tone scale 0 2 3 6 7 8 10. */
  hungarianGypsy(): any;
  /** The step ratios of the twelve-tone scale 0 3 4 6 7 9 10. */
  hungarianMaj(): any;
  /** The step ratios of the twelve-tone scale 0 2 3 6 7 8 11. */
  hungarianMin(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 4 7 8 10. */
  indian(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 5 7 9 11. */
  ionian(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 7 9. */
  ionian5(): any;
  /** The step ratios of the twelve-tone scale 0 1 5 6 10. */
  iwato(): any;
  /** The step ratios of the twelve-tone scale 0 1 5 7 8. */
  japanese1(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 5 7 9 10. */
  javanese(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 5 6 8 10. */
  locrian(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 6 8. */
  locrian5(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 5 6 8 10. */
  locrianMaj(): any;
  /** The step ratios of the twelve-tone scale 0 2 3 5 6 8 10. */
  locrianNat2(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 4 6 8 10. */
  locrianSuper(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 4 6 8 9. */
  locrianUltra(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 6 7 9 11. */
  lydian(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 7 9. */
  lydian5(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 6 8 9 11. */
  lydianAug(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 6 7 9 10. */
  lydianDom(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 6 7 8 10. */
  lydianMin(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 5 7 9 11. */
  maj(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 7 9. */
  maj5(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 5 7 8 11. */
  majHarmonic(): any;
  /** The step ratios of the twelve-tone scale 0 1 4 6 7 9 11. */
  marva(): any;
  /** The step ratios of the twelve-tone scale 0 2 3 5 7 8 10. */
  min(): any;
  /** The step ratios of the twelve-tone scale 0 3 5 7 10. */
  min5(): any;
  /** The step ratios of the twelve-tone scale 0 2 3 5 7 8 11. */
  minHarmonic(): any;
  /** The step ratios of the twelve-tone scale 0 2 3 5 7 9 11. */
  minMelodic1(): any;
  /** The step ratios of the twelve-tone scale 0 2 3 5 7 8 10. */
  minMelodic2(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 5 7 9 10. */
  mixolydian(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 7 9. */
  mixolydian5(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 5 8 9 10. */
  mixolydianAug(): any;
  /** The single step ratio of a tuning with equal steps of so many cents. */
  nCET(cents?: string | number | object): any;
  /** The step ratios of the twelve-tone scale 0 1 3 5 7 9 11. */
  neapolitanMaj(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 5 7 8 11. */
  neapolitanMin(): any;
  /** The step ratios of a scale within an equal division. */
  nEDO(divs?: number | object, period?: string | number | object, intervals?: any): any;
  /** The step ratios of the twelve-tone scale 0 1 4 5 6 9 10. */
  oriental(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 7 10. */
  pelog(): any;
  /** The step ratios of the twelve-tone scale 0 1 4 5 6 8 11. */
  persian(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 5 7 8 10. */
  phrygian(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 7 8. */
  phrygian5(): any;
  /** The step ratios of the twelve-tone scale 0 1 4 5 7 8 10. */
  phrygianMaj(): any;
  /** The step ratios of the twelve-tone scale 0 2 3 6 7 9 10. */
  romanian(): any;
  /** The step ratios of the twelve-tone scale 0 3 6 9. */
  semitone3(): any;
  /** The step ratios of the twelve-tone scale 0 4 8. */
  semitone4(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 4 5 6 8 10. */
  spanish8(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 4 6 7 9 10. */
  symmetrical(): any;
  /** The step ratios of the twelve-tone scale 0 1 3 6 7 8 11. */
  todi(): any;
  /** Every frequency of a scale between two bounds, rising; null if it has no period. */
  tuningScale(root?: string | number | object, steps?: any, lo?: string | number | object, hi?: string | number | object): any;
  /** The step ratios of the twelve-tone scale 0 2 4 6 8 10. */
  whole(): any;
  /** The step ratios of the twelve-tone scale 0 2 4 6 8 10 11. */
  wholeLeading(): any;
}

declare var text: {
  /** A whole number padded to a length; it is never cut. */
  asPaddedString(number?: number | object, size?: number | object, pad?: string | object, side?: any): any;
  /** Seconds as hh:mm:ss:ttt, to the nearest millisecond. */
  asTimeString(seconds?: number | object): any;
  /** What each note of a line would sing, in IPA. An empty text is the note's own vowel. */
  pronounce(text?: string | object, language?: any): any;
}

declare var tuning: {
  /** A tuning's steps in cents, from the unison and without the period. */
  cents(name?: any): any;
  /** The name of a random catalogue tuning of a size, or null if there is none. */
  choose(size?: number | object, seed?: number | object): any;
  /** One of Erv Wilson's combination-product sets, as cents for /tuning/cents. */
  cps(factors?: any, choose?: number | object, period?: string | number | object): any;
  /** The names of the catalogue's tunings. */
  directory(): any;
  /** The semitones of an equal division of the octave, from the unison. */
  et(n?: number | object): any;
  /** Writes a tuning to a file, and gives the file's path. */
  export(path?: string | object, format?: any, overwrite?: any, tuning?: string | object, file?: string | object, cents?: any, kbm?: string | object, onlyScale?: any): any;
  /** What tuning/export would write, as text; SysEx comes as hexadecimal digits. */
  export_text(format?: any, tuning?: string | object, file?: string | object, cents?: any, kbm?: string | object, onlyScale?: any): any;
  /** What tuning/export would write, as text; SysEx comes as hexadecimal digits. */
  exportText(format?: any, tuning?: string | object, file?: string | object, cents?: any, kbm?: string | object, onlyScale?: any): any;
  /** A folder's tunings by name or size, those most like the live or given tuning first. */
  find(folder?: string | object, name?: string | object, size?: number | object, limit?: number | object, tuning?: string | object, file?: string | object, cents?: any, kbm?: string | object, onlyScale?: any): any;
  /** A segment of the harmonic series, as cents for /tuning/cents. */
  harmonics(lo?: number | object, hi?: number | object, under?: any): any;
  /** The 128 keys in Hz, null where a key is unmapped. */
  keys(scl?: string | object, kbm?: string | object): any;
  /** A chain of one generator folded into a period, as cents for /tuning/cents. */
  mos(generator?: string | object, size?: number | object, period?: string | number | object, down?: number | object): any;
  /** The sizes at which a generator's chain has only two sizes of step. */
  mos_sizes(generator?: string | object, period?: string | number | object, max?: number | object): any;
  /** The sizes at which a generator's chain has only two sizes of step. */
  mosSizes(generator?: string | object, period?: string | number | object, max?: number | object): any;
  /** A tuning from semitones or a name; its scala_cents are what /tuning/cents takes. */
  "new"(tuning?: any, octaveRatio?: string | number | object, name?: string | object): any;
  /** The frequency ratio at which a tuning repeats. */
  octaveRatio(name?: any): any;
  /** A tuning's steps as frequency ratios, from 1 and without the period. */
  ratios(name?: any): any;
  /** A tuning file's description, and its degrees 1 to n in cents. */
  read(path?: string | object): any;
  /** A typed pitch as cents, a ratio and a frequency, measured from the root. */
  read_pitch(text?: string | object): any;
  /** A typed pitch as cents, a ratio and a frequency, measured from the root. */
  readPitch(text?: string | object): any;
  /** The catalogue's tunings that match some words, each with its name and description. */
  search(words?: any): any;
  /** A tuning's steps in twelve-tone semitones, from the unison. */
  semitones(name?: any): any;
}

interface Function {
  /** The milliseconds that some calls of a function take in all. */
  benchmark(times?: number | object): any;
}

interface String {
  /** The MIDI number of a note name; c5 is 60. */
  notemidi(): any;
  /** How many positions differ, plus the difference in size. */
  hammingDistance(other?: any): any;
}

declare var FormantTable: {
  /** A vowel's five formants: frequencies in Hz, linear gains, and bandwidth over frequency. */
  get(preset?: string | object): any;
  /** The formants of a preset chosen at random. */
  rand(seed?: number | object): any;
}
