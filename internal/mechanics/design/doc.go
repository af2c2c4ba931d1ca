// Package design is the static design check of a crane, or of any small drive train in a worksheet.
//
// It works out the loads on each machine element, by rigid-body formulas or from a simulated duty
// cycle, and has package element write each calculation into a [sheet.Sheet]. Package present shows it.
// The static loads use none of the simulation's code, so that each can be tested against the other.
package design
