// Loaded before the page is drawn, so that a chosen theme shows without a flash of the other.
const key = "selfsame.theme";
const root = document.documentElement;
const system = matchMedia("(prefers-color-scheme: dark)");

function isDark(): boolean {
  return root.dataset.theme ? root.dataset.theme === "dark" : system.matches;
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // Where storage is turned off, the choice lasts for this page.
  }
}

withStorage((storage) => {
  const chosen = storage.getItem(key);
  if (chosen) root.dataset.theme = chosen;
});

addEventListener("DOMContentLoaded", () => {
  const toggle = document.getElementById("theme");
  if (!toggle) return;
  const show = (): void => toggle.setAttribute("aria-pressed", String(isDark()));
  show();
  toggle.hidden = false;
  system.addEventListener("change", show);
  toggle.addEventListener("click", () => {
    const theme = isDark() ? "light" : "dark";
    // Choosing what the system has goes back to following the system.
    if ((theme === "dark") === system.matches) {
      delete root.dataset.theme;
      withStorage((storage) => storage.removeItem(key));
    } else {
      root.dataset.theme = theme;
      withStorage((storage) => storage.setItem(key, theme));
    }
    show();
  });
});
