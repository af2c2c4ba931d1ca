package sweep

import (
	"cmp"
	"context"
	"iter"

	"golang.org/x/sync/errgroup"
)

// inOrder works on several jobs at once and emits the results in the order of the jobs.
// Workers may run only a fixed number of jobs ahead of the slowest, which keeps memory flat.
func inOrder[Job, Result any](ctx context.Context, jobs iter.Seq[Job], workers int,
	work func(context.Context, Job) Result, emit func(Result) error,
) error {
	const aheadPerWorker = 32
	results := make(chan chan Result, aheadPerWorker*workers)
	group, running := errgroup.WithContext(ctx)
	group.SetLimit(workers + 1) // one more emits
	group.Go(func() error {
		for pending := range results {
			result := <-pending
			if running.Err() != nil { // the result may be of a run that was cut short
				return running.Err()
			}
			if err := emit(result); err != nil {
				return err
			}
		}
		return nil
	})
	for job := range jobs {
		result := make(chan Result, 1)
		select {
		case results <- result:
		case <-running.Done():
			close(results)
			return cmp.Or(group.Wait(), ctx.Err())
		}
		group.Go(func() error {
			result <- work(running, job)
			return nil
		})
	}
	close(results)
	return group.Wait()
}
