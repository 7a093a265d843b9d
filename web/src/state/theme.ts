import { computed, signal } from "@preact/signals";
import { preferences } from "../storage/preferences";

export const codeFont = '"JetBrains Mono Variable", ui-monospace, Menlo, Consolas, monospace';

const darkQuery = matchMedia("(prefers-color-scheme: dark)");
const systemIsDark = signal(darkQuery.matches);
darkQuery.addEventListener("change", () => {
  systemIsDark.value = darkQuery.matches;
});

/** For a demo, which matches the page around it whatever was chosen in the playground. */
export const imposedTheme = signal<"system" | "light" | "dark" | null>(null);

const wantsDark = computed(() => {
  const theme = imposedTheme.value ?? preferences.theme.value;
  return theme === "system" ? systemIsDark.value : theme === "dark";
});

/** Changes after the page's colours have, so that `themeColor` is right for those who follow it. */
export const isDark = signal(false);
wantsDark.subscribe((dark) => {
  document.documentElement.dataset.theme = dark ? "dark" : "light";
  isDark.value = dark;
});

/** Going back to what the system shows goes back to following it. */
export function toggleTheme(): void {
  const chosen = isDark.value ? "light" : "dark";
  preferences.theme.value = isDark.value === systemIsDark.value ? chosen : "system";
}

/** A colour of theme.css as `#rrggbb`, for Monaco and xterm.js, which cannot read CSS. */
export function themeColor(name: string): string {
  const color = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
  // The minifier shortens colours where it can.
  return color.replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
}

/** Both measure their font once, so it has to be there first. Without it, a fallback serves. */
export async function loadCodeFont(): Promise<void> {
  await document.fonts.load(`13px ${codeFont}`).catch(() => {});
}
