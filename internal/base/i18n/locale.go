package i18n

import (
	"os"
	"strings"
)

// environmentLocales lists the locales that the environment asks for, in gettext's order.
func environmentLocales() []string {
	locales := strings.Split(os.Getenv("LANGUAGE"), ":")
	for _, variable := range []string{"LC_ALL", "LC_MESSAGES", "LANG"} {
		if locale := os.Getenv(variable); locale != "" {
			return append(locales, locale)
		}
	}
	return locales
}
