package study

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/cmd/isosift/internal/version"
	"github.com/isosift/isosift/solver"
)

// Merge writes the files of a whole run from the finished shards in dir. notify, if set,
// is given any warning.
func Merge(ctx context.Context, dir string, notify func(string)) (*Summary, error) {
	st := store{dir}
	if _, err := os.Stat(st.statePath("")); err != nil {
		return nil, st.noShards()
	}
	held, err := st.claim(ctx, Shard{})
	if err != nil {
		return nil, err
	}
	defer held.release()
	held.warn(notify)
	if err := st.checkAttempts(); err != nil {
		return nil, err
	}
	set, err := st.completeSet()
	if err != nil {
		return nil, err
	}
	path := st.studyPath(set[0].Study)
	manifest, err := readJSON[*Manifest](path)
	switch {
	case err == nil && manifest != nil && manifest.Version != version.String():
		return nil, fmt.Errorf("the shards were run with isosift %s, and this is %s; merge with that version, or run them again", manifest.Version, version.String())
	case err != nil || digest(manifest) != set[0].Study:
		return nil, fmt.Errorf("%s is missing or damaged; run any one shard again", path)
	}
	manifest.build, err = version.Build()
	if err != nil {
		return nil, err
	}
	if manifest.build != set[0].Build {
		return nil, errors.New("the shards were run with another build of isosift; merge with that one, or run them again")
	}
	var damaged []Shard
	keys := manifest.keys()
	for i, key := range keys {
		// Jobs are dealt out in turn, and so are the formulas of a pool, from the turn of its first job.
		var missing []int
		if record := manifest.Screens[i]; isDivided(record) && slices.Index(keys, key) == i && st.status(key) != solver.Optimal {
			if missing, err = st.assemble(key, record); err != nil {
				return nil, err
			}
		} else if !isDivided(record) && st.status(key) == "" {
			missing = []int{0}
		}
		for _, turn := range missing {
			if shard := set[(i+turn)%len(set)].Shard; !slices.Contains(damaged, shard) {
				damaged = append(damaged, shard)
			}
		}
	}
	if damaged != nil {
		return nil, fmt.Errorf("%s: rankings are missing or damaged in %s; run that again with --shard", dir, shardList(damaged))
	}
	return st.publish(ctx, manifest)
}

// completeSet returns all shards of one division of one study, or says what is amiss.
func (st store) completeSet() ([]shardRecord, error) {
	var sets [][]shardRecord
	oneStudy, finished := true, make(map[Shard]bool)
	for _, r := range st.shards() {
		i := slices.IndexFunc(sets, func(set []shardRecord) bool { return set[0].sameSource(r) && set[0].Count == r.Count })
		if i < 0 {
			i, sets = len(sets), append(sets, nil)
		}
		sets[i], finished[r.Shard] = append(sets[i], r), true
		oneStudy = oneStudy && r.sameSource(sets[0][0])
	}
	if sets == nil {
		return nil, st.noShards()
	}
	// The set that is nearest to complete is taken as the one meant.
	slices.SortStableFunc(sets, func(a, b []shardRecord) int { return len(b)*a[0].Count - len(a)*b[0].Count })
	main := sets[0]
	var problems problems
	var missing []Shard
	for i := range main[0].Count {
		if s := (Shard{i, main[0].Count}); !finished[s] {
			missing = append(missing, s)
		}
	}
	if missing == nil && oneStudy {
		return main, nil
	} else if missing != nil {
		problems.add(fmt.Errorf("%s: missing or unfinished: %s; run that with --shard, and merge again", st.dir, shardList(missing)))
	}
	for _, other := range sets[1:] {
		cause := "a different study, weight table, model, setting or version of isosift"
		if other[0].sameSource(main[0]) {
			cause = "a different number of shards"
		} else if other[0].Study == main[0].Study {
			cause = "a different build of isosift"
		}
		problems.add(fmt.Errorf("%s: mismatched: %s came from %s than %s; run the outdated ones again, or delete their files, such as %s",
			st.dir, shardList(other), cause, shardList(main), st.shardPath(other[0].Shard)))
	}
	return nil, problems.err()
}

func (st store) noShards() error {
	return fmt.Errorf("%s holds no finished shard; first run the study with --shard I/N --out %[1]s", st.dir)
}

func shardList[S fmt.Stringer](shards []S) string {
	const named = 30
	text := "shard " + strings.Join(results.Strings(shards[:min(named, len(shards))]), ", shard ")
	if len(shards) > named {
		text += fmt.Sprintf(" and %d more", len(shards)-named)
	}
	return text
}
