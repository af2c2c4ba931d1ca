//go:build !windows && !darwin && !js

package i18n

func systemLocales() []string { return nil }
