package main

import (
	"strings"
	"time"

	"cranetwin/internal/report"
)

// reportFacts returns those of the given facts that have a value, and then when and by what the report was made.
func reportFacts(given ...report.Fact) (facts report.Facts) {
	for _, fact := range given {
		if fact.Value != "" {
			facts = append(facts, fact)
		}
	}
	return append(facts,
		report.Fact{Label: "Date", Value: time.Now().Format("2006-01-02 15:04 MST")},
		report.Fact{Label: "Made by", Value: "cranetwin " + version()})
}

// facts is reportFacts with the flags that changed the scenario, which its file does not tell.
func (f *scenarioFlags) facts(first ...report.Fact) report.Facts {
	return reportFacts(append(first,
		report.Fact{Label: "Overrides", Value: strings.Join(f.set, "; ")},
		report.Fact{Label: "PLC program", Value: f.program},
		report.Fact{Label: "Wiring", Value: f.wiring})...)
}

// sign adds the facts to a page.
func (f *scenarioFlags) sign(page *report.Page) *report.Page {
	page.Facts = append(page.Facts, f.facts()...)
	return page
}
