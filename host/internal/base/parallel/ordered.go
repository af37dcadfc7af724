// Package parallel spreads work over all cores, and keeps its results in order.
package parallel

import (
	"cmp"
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
	waiting, ordered := make(chan job, 2*workers), make(chan job, 3*workers)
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
			if err := <-j.done; failure == nil {
				if failure = err; err == nil {
					failure = finish(j.item)
				}
			}
			if failure != nil {
				stop()
			}
		}
	})
	err := produce(func(item T) error {
		j := job{item, make(chan error, 1)}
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

// Map converts every item.
func Map[From, To any](ctx context.Context, items []From, convert func(context.Context, From) (To, error)) ([]To, error) {
	results := make([]To, len(items))
	return results, Run(ctx,
		func(submit func(int) error) (err error) {
			for i := 0; i < len(items) && err == nil; i++ {
				err = submit(i)
			}
			return err
		},
		func(ctx context.Context, _, i int) (err error) {
			results[i], err = convert(ctx, items[i])
			return cmp.Or(err, ctx.Err())
		},
		func(int) error { return nil })
}
