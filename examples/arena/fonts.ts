// A browser fetches each of these only when a text needs it.
import '@fontsource-variable/noto-sans-jp/wght.css';
import '@fontsource/inter/600.css';
import '@fontsource/inter/700.css';
import '@fontsource/noto-sans-arabic/arabic-700.css';
