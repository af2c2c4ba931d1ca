package sweep

import (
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
	type task struct {
		job    Job
		result chan Result
	}
	tasks := make(chan task, aheadPerWorker*workers)
	results := make(chan chan Result, aheadPerWorker*workers)
	group, running := errgroup.WithContext(ctx)
	group.Go(func() error {
		defer close(tasks)
		defer close(results)
		for job := range jobs {
			t := task{job, make(chan Result, 1)}
			select {
			case results <- t.result:
				tasks <- t
			case <-running.Done():
				return running.Err()
			}
		}
		return nil
	})
	for range workers {
		group.Go(func() error {
			for t := range tasks {
				if running.Err() == nil {
					t.result <- work(running, t.job)
				}
				close(t.result)
			}
			return nil
		})
	}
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
	return group.Wait()
}
