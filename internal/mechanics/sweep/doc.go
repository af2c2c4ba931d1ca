// Package sweep runs one scenario over many values of its keys.
//
// A Plan numbers its cases, and a case's values follow from its number alone. So the results are
// the same for any number of workers, shards add up to the whole, and nothing is stored per run.
package sweep
