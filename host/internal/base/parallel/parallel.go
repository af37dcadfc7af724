// Package parallel spreads work over all cores, and keeps its results in order.
package parallel

import (
	"context"
	"runtime"
	"sync"
)

// maxWorkers bounds the memory that items in flight take on a machine with many cores.
const maxWorkers = 16

// Workers returns the number of items that are worked on at once.
func Workers() int { return min(runtime.GOMAXPROCS(0), maxWorkers) }

// Run runs work on all cores for each item that produce submits, and then finish for each in
// the order submitted. The error is that of the earliest item, however the work was scheduled.
func Run[T any](parent context.Context, produce func(submit func(T) error) error,
	work func(ctx context.Context, worker int, item T) error, finish func(T) error,
) error {
	type job struct {
		item T
		done chan error
	}
	ctx, stop := context.WithCancel(parent)
	defer stop()
	workers := Workers()
	// Each job goes into both queues. The first is taken from by any worker, and the second keeps the order.
	waiting := make(chan job, 2*workers)
	ordered := make(chan job, 3*workers)
	var running sync.WaitGroup
	for worker := range workers {
		running.Go(func() {
			for j := range waiting {
				err := ctx.Err()
				if err == nil {
					err = work(ctx, worker, j.item)
				}
				j.done <- err
			}
		})
	}
	var failure error
	running.Go(func() {
		for j := range ordered {
			err := <-j.done
			if failure != nil {
				continue // The queue must still be emptied, or produce would wait for ever.
			}
			if err == nil {
				err = finish(j.item)
			}
			if err != nil {
				failure = err
				stop()
			}
		}
	})
	err := produce(func(item T) error {
		j := job{item: item, done: make(chan error, 1)}
		waiting <- j
		ordered <- j
		return ctx.Err()
	})
	close(waiting)
	close(ordered)
	running.Wait()
	if failure != nil {
		return failure
	}
	return err
}

// Map converts every item, on all cores.
func Map[From, To any](ctx context.Context, items []From, convert func(context.Context, From) (To, error)) ([]To, error) {
	results := make([]To, len(items))
	produce := func(submit func(int) error) error {
		for i := range items {
			if err := submit(i); err != nil {
				return err
			}
		}
		return nil
	}
	work := func(ctx context.Context, _, i int) error {
		var err error
		results[i], err = convert(ctx, items[i])
		if err != nil {
			return err
		}
		return ctx.Err() // A result that was cut short is no result.
	}
	err := Run(ctx, produce, work, func(int) error { return nil })
	return results, err
}
