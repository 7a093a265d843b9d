// The JavaScript face of the core, as the files beside this one bind it.

/** Lines and columns count from 1; the end is one past the last character. */
export interface SourceLocation {
  path: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** One link of the chain of macro calls and includes, or a related place. */
export interface Note {
  message: string;
  location: SourceLocation | null;
}

export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  location: SourceLocation | null;
  notes: Note[];
  /** As the command line prints it: `file:line:column: error: ...`, the line, a caret, the notes. */
  text: string;
}

export type TokenKind =
  | "instruction"
  | "directive"
  | "register"
  | "function"
  | "constant"
  | "label"
  | "parameter"
  | "number"
  | "string"
  | "operator";

/**
 * How to colour a language. At each position the first of these to match wins: a comment, each of
 * `patterns` in order, then `wordPattern`, whose match is looked up in `words`.
 */
export interface Syntax {
  ignoreCase: boolean;
  lineComments: string[];
  blockComments: { open: string; close: string }[];
  /** JavaScript regular expressions, with no capturing groups and no lookbehind. */
  patterns: { kind: TokenKind; pattern: string }[];
  wordPattern: string;
  words: { kind: TokenKind; words: string[] }[];
}

export interface MachineInfo {
  id: string;
  name: string;
  framesPerSecond: number;
  hasKeyboard: boolean;
  padCount: number;
  /** 0 if it makes no sound. */
  sampleRate: number;
  takesArguments: boolean;
  /** Whether `placeOfPixel` can answer. */
  hasPixelPlaces: boolean;
  /** What a test averages a larger picture down to. 0 leaves that side as it is. */
  screenshotWidth: number;
  screenshotHeight: number;
  /** What `LineFacts` counts time in. The empty string if its programs have no instructions. */
  timeUnit: string;
  /** Of the built files that it runs as they are. One can be a project's main file. */
  extensions: string[];
}

export interface LanguageInfo {
  id: string;
  name: string;
  summary: string;
  /** With their dots. The first is the one to give a new file. */
  extensions: string[];
  /** The choices besides the default, which is the empty string. */
  dialects: string[];
  /** The first of `machines`. */
  machine: MachineInfo;
  /** Those that run its programs. A build says which one it is for. */
  machines: MachineInfo[];
  /** The sources that it brings, under the paths that messages give them. */
  library: { path: string; text: string }[];
  syntax: Syntax;
}

export interface BuildRequest {
  language: string;
  main: string;
  dialect: string;
  /** The program's command line, on a machine that takes one. */
  arguments?: string;
  /** The id of a machine, to take the place of the source's own choice. */
  machine?: string;
  /** For a build that keeps a running program waiting: a long loop in the source fails it soon. */
  isBrief?: boolean;
  /** As the command line's `-I`, `-D` and `--strict`. The folders are among the stored files. */
  include?: string[];
  define?: string[];
  strict?: boolean;
}

/** The assembly that a compiler has made. */
export interface GeneratedSource {
  language: string;
  text: string;
  /** What each line was made for. */
  origins: (SourceLocation | null)[];
}

/** A picture or sound that a build has read in one of the hardware's forms. */
export interface Asset {
  /** As "art/hero.png?tiles=snes4", and the path of the file itself. */
  name: string;
  file: string;
  summary: string;
  size: number;
  firstBytes: Uint8Array;
  /** The empty string if it was converted. */
  problem: string;
  /** The one that does not fit. The top left is 0, 0. */
  pixel: { x: number; y: number } | null;
}

/** `colours` is the file that the query's option of that name gives, or is empty. */
export type Converter = (query: string, file: Uint8Array, colours: Uint8Array) => object;

export interface BuildResult {
  succeeded: boolean;
  diagnostics: Diagnostic[];
  /** What the source printed while it was built. */
  printed: string;
  /** The id of the machine that it is for. The empty string if the request was refused. */
  machine: string;
  /** The length of the raw output in bytes. */
  size: number;
  /** The empty string if it can. */
  whyItCannotRun: string;
  /** The files that `makeExport` can make of it. */
  exports: { label: string; fileName: string }[];
  generated: GeneratedSource | null;
  /** The paths that it looked for, whether or not it found them. */
  sought?: string[];
  /** Absent if it has read none. */
  assets?: Asset[];
  /** It has failed for want of `setConverter`. The whole core never does. */
  needsConverter?: true;
}

/** `idle` until the first start; `waiting` while the program cannot go on without a key. */
export type Activity = "idle" | "running" | "waiting" | "ended" | "faulted";

export interface Picture {
  width: number;
  height: number;
  /** A pixel's width over its height, on the real display. */
  pixelAspect: number;
  /** RGBA. A view into the core's memory: copy it before the next call. */
  pixels: Uint8Array;
}

export interface Register {
  name: string;
  bits: number;
  value: number;
  /** In hexadecimal, if it is wider than 32 bits. Otherwise the empty string. */
  digits: string;
  /** If its low byte is flags: a letter for each from the top, or ".". */
  flags: string;
}

/** A file that the program has written. With no bytes, there is now no file at that path. */
export interface StorageChange {
  path: string;
  bytes: Uint8Array | null;
}

export interface Counters {
  instructions: number;
  cycles: number;
  frames: number;
}

export interface Breakpoint {
  path: string;
  line: number;
  /** An expression as for `evaluate`, or the empty string for always. */
  condition: string;
}

/** The next line wherever it is, the next that no call leads to, or the caller's. */
export type Goal = "none" | "into" | "over" | "out";

/** What a search backwards looks for. `breakpoint` finds watches too. */
export type Past = "instruction" | "line" | "breakpoint" | "write";

/** Why a run has stopped short. `beginning` is as far back as it is kept. */
export type Stop = "goal" | "breakpoint" | "watch" | "beginning";

export interface LineCost {
  path: string;
  line: number;
  /** A macro's call has those of its body. */
  cycles: number;
  share: number;
}

/** A place names one word of RAM, however the machine is paged. */
export interface Watch {
  place: number;
  on: "read" | "write" | "access";
}

export interface MemoryWord {
  /** In hexadecimal. */
  digits: string;
  /** Null for ROM. */
  place: number | null;
}

export interface DisassembledLine {
  address: number;
  label: string;
  bytes: Uint8Array;
  text: string;
  location: SourceLocation | null;
  isNext: boolean;
}

export interface Variable {
  name: string;
  isArgument: boolean;
  words: number;
  /** Of an array, only the first 256. */
  values: number[];
  /** Null while it is in a register. */
  address: number | null;
}

export interface StackFrame {
  name: string;
  location: SourceLocation | null;
  variables: Variable[];
}

export interface VideoView {
  width: number;
  height: number;
  /** RGBA. */
  pixels: Uint8Array;
  facts: { name: string; value: string }[];
}

/** The end of a recording made on another processor than the main one has a fourth count too. */
export type Moment = [frames: number, cycles: number, instructions: number];

/** A character is its code point. */
export type RecordedInput =
  | [...Moment, kind: "down", code: string, character: number]
  | [...Moment, kind: "up", code: string]
  | [...Moment, kind: "text", character: number]
  | [...Moment, kind: "pad", pad: number, buttons: number]
  | [...Moment, kind: "edit", place: number, value: number];

/** All that it takes to bring a fresh run to one moment. */
export interface Recording {
  end: Moment;
  inputs: RecordedInput[];
}

/** `patch` keeps the machine's state; `replay` gives a new run the old one's input. */
export type HandoverWay = "patch" | "replay";

export interface HandoverPlan {
  way: HandoverWay;
  /** Why a patch that was wanted cannot be made, as a clause. Otherwise the empty string. */
  obstacle: string;
}

/** Where a replay began, where it is, and where the run that it is to replace is. */
export interface HandoverProgress {
  firstFrame: number;
  frame: number;
  lastFrame: number;
}

export interface Position {
  path: string;
  line: number;
  column: number;
}

export interface Completion {
  label: string;
  kind: TokenKind;
  detail: string;
  insertion: string;
  /**
   * If the label is a name that the source lacks: the line that defines it. An editor that puts this
   * at the top of the file writes the label itself, and not `insertion`.
   */
  definition: string;
}

/** Plain text. Both are empty if there is nothing to say. */
export interface Hover {
  code: string[];
  remarks: string[];
}

export interface Landmark {
  name: string;
  detail: string;
  location: SourceLocation;
}

export interface LineFacts {
  line: number;
  address: number;
  size: number;
  firstBytes: number[];
  /** Null for data, and for a processor that is not emulated. */
  time: [least: number, most: number] | null;
}

/** These answer from the last build, even one that failed. Lists end at 5,000 names. */
export interface Assistant {
  /** All that can be written on the position's line. */
  complete(position: Position): Completion[];
  hover(position: Position): Hover;
  definitions(position: Position): Landmark[];
  /** Each is named by the text of its line. */
  references(position: Position): Landmark[];
  outline(path: string): Landmark[];
  lineFacts(path: string): LineFacts[];
}

export interface Guess {
  main: string;
  language: string;
}

export interface Workbench extends Assistant {
  /** A string is stored as UTF-8. */
  setFile(path: string, content: string | Uint8Array): void;
  clearFiles(): void;
  /** Lends a core for one machine the `convert` of converter.d.ts. */
  setConverter(convert: Converter): void;
  /** The id of the language that a stored file is written in, or the empty string. */
  detectLanguage(path: string): string;
  /** For stored files that came with no settings, in a folder or zip called `name`. */
  guessProject(name: string): Guess | null;

  /** Builds the stored files. The running program, and on failure the last good build, are kept. */
  build(request: BuildRequest): BuildResult;
  /** The raw output of the last good build: a view, to be copied before the next call. */
  output(): Uint8Array;

  /** One of the last good build's exports, by its place in their list. */
  makeExport(index: number): Uint8Array | null;

  /** Powers the machine on afresh with the last good build. Its card holds that build's files. */
  start(): void;
  runFrame(): Stop | null;
  /** Runs up to `count` instructions. */
  step(count: number): Stop | null;

  /** `code` is a KeyboardEvent's; `character` is what the key types (Enter is "\n"), or "". */
  keyDown(code: string, character: string): void;
  keyUp(code: string): void;
  /** Queues text from a terminal for the program to read. */
  type(text: string): void;
  /**
   * From bit 0: up, down, left, right; the south, east, west and north buttons; the left and right
   * shoulders; select; start.
   */
  setPad(pad: number, buttons: number): void;

  activity(): Activity;
  fault(): Diagnostic | null;
  /** The source of the instruction that runs next, if the program holds it. */
  location(): SourceLocation | null;
  counters(): Counters;
  /**
   * The name of the processor that the debugger stands on: the main one, unless it has stopped in
   * another's code. Steps, lines, registers, expressions and addresses are that one's.
   */
  processor(): string;
  registers(): Register[];
  /** For a sparse memory: its first words that are not zero, each named by its address. */
  words(most: number): Register[];
  picture(): Picture;
  /** What the program has printed since the last call. */
  takeText(): string;
  /** Likewise its sound, left and right by turns; what the machine lacks; and what it has written. */
  takeSound(): Int16Array;
  takeNotices(): Diagnostic[];
  takeStorageChanges(): StorageChange[];
  /** True once after going back. The next text and changes are then all of them, from the start. */
  takeTimeJump(): boolean;

  /** These last until the next `start`. This gives what is wrong with each, or the empty string. */
  setBreakpoints(breakpoints: Breakpoint[]): string[];
  setWatches(watches: Watch[]): void;
  setGoal(goal: Goal): void;
  setProfiling(isOn: boolean): void;
  profile(): LineCost[];

  /** Starts a search backwards. `place` is for `write`. */
  lookFor(past: Past, place: number): void;
  /** Goes a bounded way. Call it again while it gives null. */
  goBack(): Stop | null;
  /** The recorded input is played again, until new input replaces it. */
  seekFrame(frame: number): void;
  history(): { firstFrame: number; lastFrame: number } | null;
  /** The same two by the count of instructions, for a program that is run slowly. */
  seekInstruction(count: number): void;
  instructionHistory(): { first: number; last: number } | null;

  recording(): Recording;
  /** Just after `start`: takes the recording's input for what is to come. False if it is none. */
  replay(recording: Recording): boolean;
  /** Goes at most a frame nearer to a later moment. Call it again while it gives true. */
  approach(moment: Moment): boolean;

  /** Whether the run has been given any input. */
  hasInput(): boolean;
  /**
   * Begins to bring the last good build to where the run stands. The run may go on, take input and
   * go back until that is finished. Null if there is no run, or the build cannot run.
   */
  beginHandover(way: HandoverWay): HandoverPlan | null;
  /** Goes at most a frame nearer. Call it again while it gives true. */
  advanceHandover(): boolean;
  handoverProgress(): HandoverProgress | null;
  /**
   * Makes the new build the one that runs. A patch is made `framesBack` before now, and those frames
   * are played again. Set the breakpoints, watches and profiling again after it.
   */
  finishHandover(framesBack: number): void;
  /** Those in which a patch changed the program. */
  patchedFrames(): number[];
  /** Goes to the nearest moment of this frame at which a breakpoint holds, if there is one. */
  seekNearestBreakpoint(): Stop | null;

  /** The value of an expression of registers, symbols and `[address]`, or what is wrong with it. */
  evaluate(expression: string): number | string;
  /** The main processor's RAM: a view, to be copied before the next call. */
  memory(): Uint8Array;
  /** By the addresses that a program would use. It ends early where memory does. */
  readMemory(address: number, count: number): MemoryWord[];
  /** It is recorded, as input is. */
  editMemory(place: number, value: number): void;
  /** With no address, from the next instruction on. */
  disassemble(address: number | null, count: number): DisassembledLine[];
  /** The innermost first: a compiled program's functions, or else the macros that it stands in. */
  callStack(): StackFrame[];
  globals(): Variable[];
  /** The names that `videoView` takes. */
  videoViews(): string[];
  videoView(name: string): VideoView;
  /** Where in RAM a pixel of the picture comes from, if it does. */
  placeOfPixel(x: number, y: number): number | null;

  /** Frees the C++ object. */
  delete(): void;
}

export interface Core {
  Workbench: new () => Workbench;
  languages(): LanguageInfo[];
}

/** Emscripten's module options, as far as they are used here. */
export interface CoreOptions {
  locateFile?: (name: string) => string;
  instantiateWasm?: (
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance, module?: WebAssembly.Module) => void,
  ) => object;
}

export default function createCore(options?: CoreOptions): Promise<Core>;
