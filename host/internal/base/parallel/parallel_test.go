package parallel

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"testing"
)

func count(n int) func(submit func(int) error) error {
	return func(submit func(int) error) error {
		for i := range n {
			if err := submit(i); err != nil {
				return err
			}
		}
		return nil
	}
}

func TestItemsFinishInOrderUpToTheEarliestError(t *testing.T) {
	var finished []int
	err := Run(t.Context(), count(10_000),
		func(_ context.Context, _, i int) error {
			if i%3 == 0 {
				runtime.Gosched()
			}
			if i >= 500 {
				return fmt.Errorf("item %d", i)
			}
			return nil
		},
		func(i int) error {
			finished = append(finished, i)
			return nil
		})
	if err == nil || err.Error() != "item 500" || len(finished) != 500 || !slices.IsSorted(finished) {
		t.Errorf("%d items finished, and the error is %v", len(finished), err)
	}
}

func TestACancelledMapIsAnError(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	_, err := Map(ctx, []int{1}, func(context.Context, int) (int, error) {
		cancel()
		return 0, nil
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}
