//go:build linux

package bench

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/kugi/kugi/host/internal/dev/testenv"
)

func check(b *testing.B, err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}

func build(b *testing.B) string {
	path := filepath.Join(b.TempDir(), "kugi")
	command := exec.Command("go", "build", "-trimpath", "-o", path, "./cmd/kugi")
	command.Dir = testenv.Root(b)
	command.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := command.CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, out)
	}
	return path
}

// timed runs a program to its end. Status 1 is that of a fill with a case that is NG.
func timed(b *testing.B, args ...string) (seconds float64, output string) {
	b.Helper()
	start := time.Now()
	out, err := exec.Command(args[0], args[1:]...).CombinedOutput()
	exit, exited := errors.AsType[*exec.ExitError](err)
	foundNG := exited && exit.ExitCode() == 1
	if err != nil && !foundNG {
		b.Fatalf("%v: %v: %s", args, err, out)
	}
	return time.Since(start).Seconds(), string(out)
}

// cost is what a run took.
type cost struct{ seconds, megabytes float64 }

// measure runs a program several times, and gives the median time and the greatest resident memory.
// GNU time reads the memory, since Linux would count this process's own in that of a direct child.
func measure(b *testing.B, runs int, args ...string) (c cost) {
	b.Helper()
	log := filepath.Join(b.TempDir(), "memory")
	c.seconds = median(runs, func() float64 {
		seconds, _ := timed(b, append([]string{testenv.Tool(b, "time"), "-q", "-f", "%M", "-o", log}, args...)...)
		text, err := os.ReadFile(log)
		check(b, err)
		kilobytes, err := strconv.ParseFloat(strings.TrimSpace(string(text)), 64)
		check(b, err)
		c.megabytes = max(c.megabytes, kilobytes*1024/1e6)
		return seconds
	})
	return c
}

func median(runs int, run func() float64) float64 {
	values := make([]float64, runs)
	for i := range values {
		values[i] = run()
	}
	return middle(values)
}

func middle(values []float64) float64 {
	slices.Sort(values)
	return values[len(values)/2]
}

// report gives a benchmark's figures by name, in place of the time of its whole body.
func report(b *testing.B, figures map[string]float64) {
	b.ReportMetric(0, "ns/op")
	for name, value := range figures {
		b.ReportMetric(value, name)
	}
}
