package i18n

import "os/exec"

// systemLocales asks the user defaults, since programs opened from the Finder have no LANG.
func systemLocales() []string {
	locale, _ := exec.Command("defaults", "read", "-g", "AppleLocale").Output() // none means English
	return []string{string(locale)}
}
