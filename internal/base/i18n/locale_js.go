package i18n

import "syscall/js"

func systemLocales() []string {
	navigator := js.Global().Get("navigator")
	if !navigator.Truthy() {
		return nil
	}
	return []string{navigator.Get("language").String()}
}
