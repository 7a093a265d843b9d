// Joins the open project to a folder: saves on the disk come in as edits do, and edits go out.

import { batch, signal } from "@preact/signals";
import { type FunctionComponent, h } from "preact";
import { withSpareWorker } from "../engine/core-worker";
import { messageOf } from "../errors";
import { countOf, quoted } from "../format";
import { manifestPath } from "../project/paths";
import { changedPaths, type Files, type Project, writeSettings } from "../project/project";
import { notify, notifyError } from "../state/notices";
import { lastBuild } from "../state/running";
import { followChange, type ProjectLink, project, saveState } from "../state/workspace";
import { respell } from "./choice";
import { MomentKeeper, moveBreakpointsWithLines } from "./debugger-state";
import { type Folder, type Listing, rest } from "./folder";
import { Keepsakes } from "./keepsakes";
import { LinkedSettings } from "./settings";
import { FolderSync, type Side } from "./sync";
import { type LinkStatus, LinkWarning } from "./warning";

const retryMilliseconds = 500;

function withoutManifest(files: Files): Files {
  return new Map([...files].filter(([path]) => path !== manifestPath));
}

/** A hidden page catches up when it is shown. */
async function untilShown(): Promise<void> {
  while (document.hidden) {
    await new Promise((resolve) =>
      document.addEventListener("visibilitychange", resolve, { once: true }),
    );
  }
}

export class DiskLink implements ProjectLink {
  readonly #folder: Folder;
  readonly #keepsakes: Keepsakes;
  readonly #settings: LinkedSettings;
  readonly #sync: FolderSync;
  readonly #status = signal<LinkStatus>({ outage: "", manifestProblem: "", troubles: [] });
  readonly #stop = new AbortController();
  #listing: Listing;
  #isAttached = false;
  #moments: MomentKeeper | null = null;
  /** Ends the wait for a listing, so that another is asked for. */
  #wait = new AbortController();
  /** Why the folder cannot be reached, or the empty string. */
  #outage = "";

  /** Throws an error whose message is meant for the user. */
  static async open(folder: Folder): Promise<{ project: Project; link: DiskLink }> {
    const link = new DiskLink(folder, await folder.list([manifestPath], ""));
    return { project: await link.#load(), link };
  }

  private constructor(folder: Folder, listing: Listing) {
    this.#folder = folder;
    this.#listing = listing;
    this.#keepsakes = new Keepsakes(folder.id);
    this.#settings = new LinkedSettings(this.#keepsakes.settings());
    this.#sync = new FolderSync(folder, this.#keepsakes.unsaved(), () => this.#show());
    this.#followSettings();
  }

  readonly Warning: FunctionComponent = () =>
    h(LinkWarning, {
      status: this.#status.value,
      choose: (path, side) => void this.#choose(path, side).catch(notifyError),
      giveUp: () => void this.#sync.giveUp(),
    });

  get isBehind(): boolean {
    return this.#sync.unsaved.length > 0;
  }

  attach(): void {
    const { signal } = this.#stop;
    this.#isAttached = true;
    this.#moments = new MomentKeeper(project.peek().moment);
    this.#moments.follow(signal);
    const stop = lastBuild.subscribe((build) => this.#seek(build?.result.sought));
    signal.addEventListener("abort", stop);
    addEventListener("pagehide", () => this.#keep(), { signal });
    const onVisibility = (): void => {
      this.#keep();
      this.#wait.abort();
    };
    document.addEventListener("visibilitychange", onVisibility, { signal });
    this.#mentionLeftOut();
    this.#show();
    void this.#follow();
  }

  /** Changes that are still unsaved have been given up by the user. */
  detach(): void {
    this.#keep();
    this.#keepsakes.keepUnsaved([]);
    this.#isAttached = false;
    this.#stop.abort();
    this.#wait.abort();
  }

  save(edited: Project): void {
    const manifest = this.#settings.edit(edited) ?? this.#sync.files.get(manifestPath);
    this.#sync.files = manifest ? new Map(edited.files).set(manifestPath, manifest) : edited.files;
    this.#keepsakes.keepSettings(this.#settings.own);
    this.#followSettings();
    this.#showStatus();
    void this.flush();
  }

  async flush(): Promise<void> {
    await this.#sync.push().catch((error: unknown) => this.#lose(error));
  }

  async #load(): Promise<Project> {
    await this.#sync.pull(this.#listing);
    if (!this.#settings.current) {
      await this.#guess();
    }
    const settings = this.#settings.current;
    if (settings && !this.#sync.files.has(settings.main)) {
      this.#followSettings();
      this.#listing = await this.#folder.list(this.#sync.needed, "");
      await this.#sync.pull(this.#listing);
    }
    if (!settings || !this.#sync.files.has(settings.main)) {
      const lack = settings ? `main file ${quoted(settings.main)}` : "source file";
      throw new Error(`${quoted(this.#listing.name)} has no ${lack}. ${this.#settings.problem}`);
    }
    const files = withoutManifest(this.#sync.files);
    return { ...settings, files, moment: this.#keepsakes.moment() };
  }

  async #guess(): Promise<void> {
    const files = withoutManifest(this.#sync.files);
    const guess = await withSpareWorker((worker) => worker.guessProject(files, this.#listing.name));
    Object.assign(this.#settings.own, guess);
  }

  async #follow(): Promise<void> {
    let after = "";
    for (await untilShown(); this.#isAttached; await untilShown()) {
      this.#wait = new AbortController();
      const { signal } = this.#wait;
      try {
        const sought = respell([...this.#sync.needed, ...this.#sync.sought], this.#listing);
        this.#listing = await this.#folder.list(sought, after, signal);
        await this.#sync.pull(this.#listing);
        this.#outage = "";
        if (this.#isAttached) {
          await this.#sync.push();
        }
        after = signal.aborted ? "" : this.#listing.tag;
      } catch (error) {
        after = "";
        if (!signal.aborted) {
          this.#lose(error);
          await rest(retryMilliseconds);
        }
      }
    }
  }

  #lose(error: unknown): void {
    this.#outage = messageOf(error);
    this.#wait.abort();
    this.#showStatus();
  }

  #seek(sought: string[] | undefined): void {
    const paths = respell(sought ?? [], this.#listing);
    if (sought && String(paths) !== String(this.#sync.sought)) {
      this.#sync.sought = paths;
      this.#wait.abort();
    }
  }

  #followSettings(): void {
    this.#settings.follow(this.#listing, this.#sync.files);
    const main = this.#settings.current?.main;
    this.#sync.needed = [
      ...(main ? [main] : []),
      ...(this.#settings.usesManifest ? [manifestPath] : []),
    ];
  }

  #show(): void {
    this.#followSettings();
    const settings = this.#settings.current;
    if (!this.#isAttached || !settings) {
      return;
    }
    const shown = project.peek();
    const files = withoutManifest(this.#sync.files);
    const hasNewFiles = changedPaths(shown.files, files).length > 0;
    const [before, after] = [shown, settings].map((each) => JSON.stringify(writeSettings(each)));
    batch(() => {
      if (hasNewFiles || before !== after) {
        moveBreakpointsWithLines(shown.files, files);
        followChange({ ...settings, files: hasNewFiles ? files : shown.files });
      }
      this.#showStatus();
    });
  }

  #showStatus(): void {
    if (!this.#isAttached) {
      return;
    }
    const { troubles, unsaved } = this.#sync;
    const isStuck = unsaved.length > 0 && (this.#outage !== "" || troubles.length > 0);
    const status = { outage: this.#outage, manifestProblem: this.#settings.problem, troubles };
    if (JSON.stringify(status) !== JSON.stringify(this.#status.peek())) {
      this.#status.value = status;
    }
    saveState.value = unsaved.length === 0 ? "onDisk" : isStuck ? "notOnDisk" : "saving";
    if (isStuck || unsaved.length === 0) {
      this.#keepsakes.keepUnsaved(unsaved);
    }
  }

  #keep(): void {
    this.#keepsakes.keepSettings(this.#settings.own);
    this.#keepsakes.keepUnsaved(this.#sync.unsaved);
    if (this.#moments) {
      this.#keepsakes.keepMoment(this.#moments.moment);
    }
  }

  async #choose(path: string, side: Side): Promise<void> {
    const copy = await this.#sync.choose(path, side).catch((error: unknown) => {
      throw new Error(`The other version cannot be kept, so nothing changed: ${messageOf(error)}`);
    });
    if (copy) {
      notify({ kind: "news", text: `The other version is kept as ${quoted(copy)}.` });
    }
    await this.flush();
  }

  #mentionLeftOut(): void {
    const { leftOut } = this.#sync;
    if (leftOut > 0 || this.#listing.isCut) {
      const count = this.#listing.isCut ? "many files" : countOf(leftOut, "file");
      notify({
        kind: "news",
        text: `This folder is large, so the page leaves out ${count} until the build asks for them.`,
      });
    }
  }
}
