import type { LucideIcon } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "./button";

export interface MenuItem {
  icon?: LucideIcon;
  label: string;
  disabled?: boolean;
  run(): void;
}

interface MenuProps {
  icon: LucideIcon;
  label: string;
  showLabel?: boolean;
  items: MenuItem[];
}

export function Menu({ icon, label, showLabel, items }: MenuProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const choices = (): HTMLElement[] => [
    ...(root.current?.querySelectorAll<HTMLElement>("[role=menuitem]:enabled") ?? []),
  ];
  const close = (): void => {
    setOpen(false);
    root.current?.querySelector("button")?.focus();
  };

  useLayoutEffect(() => {
    if (!isOpen) {
      return undefined;
    }
    choices()[0]?.focus();
    const closeIfOutside = ({ target }: Event): void => {
      if (!root.current?.contains(target as Node)) {
        setOpen(false);
      }
    };
    const stop = new AbortController();
    addEventListener("pointerdown", closeIfOutside, { capture: true, signal: stop.signal });
    addEventListener("focusin", closeIfOutside, { signal: stop.signal });
    return () => stop.abort();
  }, [isOpen]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const all = choices();
    const at = all.indexOf(event.target as HTMLElement);
    const targets: Record<string, number> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target !== undefined) {
      event.preventDefault();
      all.at(target % all.length)?.focus();
    } else if (event.key === "Escape") {
      close();
    }
  };

  return (
    <div class="menu" ref={root}>
      <Button
        icon={icon}
        kind="quiet"
        aria-label={label}
        title={label}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {showLabel && label}
      </Button>
      {isOpen && (
        <div class="menu-list" role="menu" aria-label={label} onKeyDown={onKeyDown}>
          {items.map(({ icon: Icon, ...item }) => (
            <button
              key={item.label}
              type="button"
              role="menuitem"
              tabIndex={-1}
              disabled={item.disabled}
              onClick={() => {
                close();
                item.run();
              }}
            >
              {Icon && <Icon size={15} aria-hidden />}
              <span class="clipped">{item.label}</span>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
