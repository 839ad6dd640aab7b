import { Menu as MenuIcon, SunMoon } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { COMMON_PAGES, SECTIONS } from '../layouts/sections.ts';
import { toggleTheme } from '../storage/theme.ts';
import { Button, type ButtonProps } from '../widgets/Button.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import './menu.css';

export type MenuItem = Pick<ButtonProps, 'label' | 'icon' | 'shortcut' | 'disabled' | 'onClick'>;

const THEME: MenuItem = { label: 'Light or dark', icon: SunMoon, onClick: toggleTheme };
const GROUPS = [{ label: 'Figurate', pages: [{ label: 'Home', href: '/' }, ...COMMON_PAGES] }, ...SECTIONS];

/** The rarer actions, and the site's navigation while a game has folded it away. */
export function Menu({
  items,
  withSite,
}: {
  readonly items: readonly MenuItem[];
  readonly withSite: boolean;
}): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const choose = ({ onClick }: MenuItem): void => {
    setOpen(false);
    onClick();
  };
  return (
    <>
      <Button label="Menu" icon={MenuIcon} look="tool" onClick={() => setOpen(true)} />
      {isOpen && (
        <Dialog title="Menu" onClose={() => setOpen(false)}>
          <div class="menu-items">
            {[...items, ...(withSite ? [THEME] : [])].map((item) => (
              <Button key={item.label} {...item} onClick={() => choose(item)} />
            ))}
          </div>
          {withSite && (
            <div class="menu-site">
              {GROUPS.map(({ label, pages }) => (
                <nav key={label} aria-label={label}>
                  <strong>{label}</strong>
                  {pages.map((page) => (
                    <a key={page.href} href={page.href}>
                      {page.label}
                    </a>
                  ))}
                </nav>
              ))}
            </div>
          )}
        </Dialog>
      )}
    </>
  );
}
