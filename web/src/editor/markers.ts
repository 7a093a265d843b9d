import type { Diagnostic, SourceLocation } from "@core/core.js";
import { type editor, MarkerSeverity } from "monaco-editor/editor";

function marker(at: SourceLocation, severity: MarkerSeverity, message: string): editor.IMarkerData {
  return {
    severity,
    message,
    startLineNumber: at.line,
    startColumn: at.column,
    endLineNumber: at.endLine,
    endColumn: at.endColumn,
  };
}

/** The underlines for one file: each problem, and more quietly the places that led to it. */
export function markersFor(path: string, problems: Diagnostic[]): editor.IMarkerData[] {
  return problems.flatMap(({ location, severity, message, notes }) => {
    const level = severity === "error" ? MarkerSeverity.Error : MarkerSeverity.Warning;
    const full = [message, ...notes.map((note) => note.message)].join("\n");
    const related = notes.flatMap((note) =>
      note.location?.path === path
        ? [marker(note.location, MarkerSeverity.Info, `${message}\n${note.message}`)]
        : [],
    );
    return location?.path === path ? [marker(location, level, full), ...related] : related;
  });
}
