package explore

import (
	"cmp"
	"context"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"time"

	"cranetwin/internal/controls/rules"
	"cranetwin/internal/report"
	"cranetwin/plc/st"
)

// Options say what to search, and for how long.
type Options struct {
	Subject
	// Time is the simulated time of all shards together.
	Time  time.Duration
	Seed  uint64
	Shard report.Shard
	// Enough, if not 0, ends the search after the round in which so many rules have been found broken.
	Enough int
	// Progress, if set, is told after each round.
	Progress func(*Result)
	// Rehearsal, if set, is given every episode's script, for another controller. No breach then ends an episode,
	// and each begins at a start of its own.
	Rehearsal func(Script)
}

// Result is what a search has found.
type Result struct {
	Planned, Simulated time.Duration
	Episodes           int
	Tested             [rules.Count]int
	// Findings has the earliest breach of each rule, in the order of the rules.
	Findings []Finding
	// Coverage is what has run of a program that was built to tell.
	Coverage st.Coverage
}

// Each of these outlasts a counter of 16 bits: of milliseconds, of scans, of tenths and of seconds.
var wraps = [...]time.Duration{80 * time.Second, 800 * time.Second, 2 * time.Hour, 19 * time.Hour}

const mostKept = 200 // episodes to go on from

type search struct {
	Options
	Result
	random *rand.Rand
	kept   []*episode
	seen   situations
	long   []time.Duration // the long episodes that are still to come
}

// job is one episode of a round.
type job struct {
	seed   uint64
	length time.Duration
	from   *episode // or nil for a new start

	done    *episode
	earlier [rules.Count]int32
	began   time.Duration
	novel   []*episode
	err     error
}

// Run searches until the time is used up.
func Run(ctx context.Context, options Options) (*Result, error) {
	s := &search{Options: options, random: rand.New(rand.NewPCG(options.Seed, uint64(max(options.Shard.Index, 1))))}
	s.Planned = (options.Time / time.Duration(max(options.Shard.Count, 1))).Truncate(10 * time.Millisecond)
	for _, length := range wraps[1:] { // about a sixth of the time for each
		for range (s.Planned + 2*length) / (6 * length) {
			s.long = append(s.long, length)
		}
	}
	for s.Simulated < s.Planned && (s.Enough == 0 || len(s.Findings) < s.Enough) {
		jobs := s.plan()
		s.work(ctx, jobs)
		for _, j := range jobs {
			if err := cmp.Or(ctx.Err(), j.err); err != nil {
				return nil, err
			}
			s.gather(j)
		}
		if s.Progress != nil {
			s.Progress(&s.Result)
		}
	}
	slices.SortStableFunc(s.Findings, func(a, b Finding) int { return cmp.Compare(a.Rule, b.Rule) })
	return &s.Result, nil
}

// plan makes a round, the longest episode first. Its size follows from the time, and not from the cores.
func (s *search) plan() (jobs []*job) {
	left := min(s.Planned-s.Simulated, max(s.Planned/12, 12*wraps[0]))
	for left > 0 {
		j := &job{seed: s.random.Uint64(), length: wraps[0] + time.Duration(s.random.IntN(60))*time.Second}
		switch n := len(s.long); {
		case n > 0 && len(jobs) < 1+n/8:
			j.length, s.long = s.long[n-1], s.long[:n-1]
		case len(s.kept) > 0 && s.Rehearsal == nil && s.random.IntN(3) == 0:
			// The later finds are the rarer ones.
			j.from, j.length = s.kept[max(s.random.IntN(len(s.kept)), s.random.IntN(len(s.kept)))], j.length/2
		case s.random.IntN(2) == 0:
			j.length /= 3 // many starts, since only a start can put the crane in a far corner quickly
		}
		j.length = min(j.length.Truncate(time.Second), s.Planned-s.Simulated-total(jobs))
		if j.length <= 0 {
			break
		}
		if jobs = append(jobs, j); j.length < wraps[1] {
			left -= j.length
		}
	}
	return jobs
}

func total(jobs []*job) (sum time.Duration) {
	for _, j := range jobs {
		sum += j.length
	}
	return sum
}

func (s *search) work(ctx context.Context, jobs []*job) {
	queue := make(chan *job, len(jobs))
	for _, j := range jobs {
		queue <- j
	}
	close(queue)
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(jobs)) {
		workers.Go(func() {
			for j := range queue {
				j.err = s.play(ctx, j)
			}
		})
	}
	workers.Wait()
}

// play runs one episode. It only reads the search.
func (s *search) play(ctx context.Context, j *job) (err error) {
	o := &operator{random: rand.New(rand.NewPCG(j.seed, 0)), tested: &s.Tested}
	if j.from != nil {
		o.episode = j.from.fork()
	} else if o.episode, err = o.begin(&s.Subject); err != nil {
		return err
	}
	j.done, j.began, j.earlier = o.episode, o.now(), o.watch.Tested
	o.ctx, o.end, o.rehearsal = ctx, j.began+j.length, s.Rehearsal != nil
	seen, machine := s.seen, o.run.Machine()
	var covered st.Coverage
	covered.Merge(s.Coverage)
	for !o.over() {
		o.act()
		fresh := seen.merge(&o.seen)
		if machine != nil && covered.Merge(machine.Coverage()) > 0 {
			fresh = true
		}
		if fresh && !o.over() && len(j.novel) < 3 && o.now() < wraps[1] {
			j.novel = append(j.novel, o.fork())
		}
	}
	return nil
}

func (s *search) gather(j *job) {
	e := j.done
	// An episode that ends at once still uses some of the time, so that the search ends.
	s.Simulated = min(s.Simulated+max(e.now()-j.began, min(j.length, 5*time.Second)), s.Planned)
	s.Episodes++
	for r, count := range e.watch.Tested {
		s.Tested[r] += int(count - j.earlier[r])
	}
	s.seen.merge(&e.seen)
	if machine := e.run.Machine(); machine != nil {
		s.Coverage.Merge(machine.Coverage())
	}
	s.kept = append(s.kept, j.novel...)
	s.kept = slices.Delete(s.kept, 0, max(len(s.kept)-mostKept, 0))
	for _, b := range e.breaches() {
		s.Note(Finding{b, e.script.Until(b.At)})
	}
	if s.Rehearsal != nil {
		s.Rehearsal(e.script.Until(e.now()))
	}
}

// Note keeps a finding if it is the earliest of its rule. Advice is kept for each kind of breach,
// since one that is put up with must not hide another.
func (r *Result) Note(f Finding) {
	switch i := slices.IndexFunc(r.Findings, func(old Finding) bool { return old.Rule == f.Rule && (old.Kind == f.Kind || !f.Rule.IsAdvice()) }); {
	case i < 0:
		r.Findings = append(r.Findings, f)
	case f.At < r.Findings[i].At:
		r.Findings[i] = f
	}
}
