// Package compare lays a measured log over the twin.
//
// Load matches the log's columns to signals. Compare finds where in the log the scenario starts,
// optionally calibrates keys of the crane, and measures the error of each signal. The twin is
// sampled at the log's own time stamps, so the log is never resampled or smoothed.
package compare
