import { type Signal, signal } from "@preact/signals";

/** A signal that is kept in localStorage. Where that is blocked, it lasts as long as the tab. */
function preference<Value extends string | number | boolean>(
  name: string,
  initial: Value,
): Signal<Value> {
  const key = `byteyard.${name}`;
  const value = signal(initial);
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(key) ?? "null");
    if (typeof stored === typeof initial) {
      value.value = stored as Value;
    }
  } catch {
    // The initial value stands.
  }
  value.subscribe((current) => {
    try {
      localStorage.setItem(key, JSON.stringify(current));
    } catch {
      // A lost preference is not worth a warning.
    }
  });
  return value;
}

export const preferences = {
  theme: preference<"system" | "light" | "dark">("theme", "system"),
  runOnEdit: preference<boolean>("runOnEdit", true),
  showRegisters: preference<boolean>("showRegisters", false),
  /** A phone has no room for two columns of code. */
  showAssembly: preference<boolean>("showAssembly", !matchMedia("(max-width: 760px)").matches),
  showLineFacts: preference<boolean>("showLineFacts", false),
  isMuted: preference<boolean>("isMuted", false),
  /** Percentages. */
  editorWidth: preference<number>("editorWidth", 52),
  screenHeight: preference<number>("screenHeight", 70),
  debuggerTop: preference<number>("debuggerTop", 58),
  lastProject: preference<string>("lastProject", ""),
};
