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

interface IconButtonProps extends ButtonProps {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ icon: Icon, label, ...rest }: IconButtonProps): JSX.Element {
  return (
    <button type="button" class="button quiet" title={label} {...rest}>
      <Icon size={16} aria-hidden />
      <span class="unseen">{label}</span>
    </button>
  );
}
