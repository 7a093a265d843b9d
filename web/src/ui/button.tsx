import type { LucideIcon } from "lucide-preact";
import type { ButtonHTMLAttributes, JSX } from "preact";

interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, "icon"> {
  icon?: LucideIcon;
  kind?: "primary" | "quiet" | "plain" | "danger";
}

export function Button({
  icon: Icon,
  kind = "plain",
  children,
  ...rest
}: ButtonProps): JSX.Element {
  return (
    <button type="button" class={`button ${kind}`} {...rest}>
      {Icon && <Icon size={16} aria-hidden />}
      {children && <span class="label">{children}</span>}
    </button>
  );
}

export function IconButton({ label, ...rest }: ButtonProps & { label: string }): JSX.Element {
  return <Button kind="quiet" aria-label={label} title={label} {...rest} />;
}
