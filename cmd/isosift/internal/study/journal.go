package study

import (
	"bufio"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/internal/atomicfile"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen"
	"github.com/isosift/isosift/solver"
)

// A pool is kept formula by formula, so that it can be resumed, and divided among shards. Each
// shard adds to a journal of its own: a file with a line for each formula that it has searched.
// A line starts with its checksum, so one that was cut short or damaged counts as missing.

// isDivided reports whether a job is kept and shared out by formula.
func isDivided(record results.Record) bool { return len(record.Formulas) > 1 }

// entry is a line of a journal. It has one of its fields.
type entry struct {
	Share *screen.Share `json:",omitempty"`
	// Rest is all that is found for a pool beside its rows. One of the shards writes it.
	Rest *job.Found `json:",omitempty"`
}

const journalSuffix = ".journal"

func (st store) journalPaths(key string) []string {
	entries, _ := os.ReadDir(st.statePath(""))
	var paths []string
	for _, e := range entries {
		if strings.HasPrefix(e.Name(), key) && filepath.Ext(e.Name()) == journalSuffix {
			paths = append(paths, st.statePath(e.Name()))
		}
	}
	return paths
}

// journal is one shard's file for one pool. It is safe for concurrent use.
type journal struct {
	mutex sync.Mutex
	file  *os.File
}

func (st store) openJournal(key string, s Shard) (*journal, error) {
	path := st.statePath(key + "-" + s.fileStem() + journalSuffix)
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
	return &journal{file: file}, atomicfile.Failure(path, err)
}

func (j *journal) add(e entry) error {
	text, err := json.Marshal(e)
	if err != nil {
		return err
	}
	j.mutex.Lock()
	defer j.mutex.Unlock()
	// The first line break ends any line that an earlier run left unfinished.
	_, err = fmt.Fprintf(j.file, "\n%s%s\n", checksum(text), text)
	return atomicfile.Failure(j.file.Name(), err)
}

func checksum(text []byte) string { return fmt.Sprintf("%08x ", crc32.ChecksumIEEE(text)) }

// close puts the journal safely on disk.
func (j *journal) close() error {
	if err := j.file.Sync(); err != nil {
		_ = j.file.Close() // the first error is the one to tell
		return atomicfile.Failure(j.file.Name(), err)
	}
	return atomicfile.Failure(j.file.Name(), j.file.Close())
}

// keptPool is what all the journals hold of one pool.
type keptPool struct {
	// shares has, for each formula, a proven share, or else the latest.
	shares map[molecule.Formula]screen.Share
	rest   *job.Found
}

func (st store) readJournals(key string) keptPool {
	kept := keptPool{shares: make(map[molecule.Formula]screen.Share)}
	for _, path := range st.journalPaths(key) {
		file, err := os.Open(path)
		if err != nil {
			continue // its formulas count as missing
		}
		for lines := bufio.NewReader(file); err == nil; {
			var line []byte
			line, err = lines.ReadBytes('\n')
			kept.add(line)
		}
		_ = file.Close() // it was only read
	}
	return kept
}

func (k *keptPool) add(line []byte) {
	start := len(checksum(nil))
	if len(line) <= start {
		return
	}
	var e entry
	if text := line[start : len(line)-1]; checksum(text) != string(line[:start]) || json.Unmarshal(text, &e) != nil {
		return
	}
	if e.Share != nil && k.shares[e.Share.Formula].Status != solver.Optimal {
		k.shares[e.Share.Formula] = *e.Share
	}
	if e.Rest != nil {
		k.rest = e.Rest
	}
}

func (k keptPool) proven() (shares []screen.Share) {
	for _, share := range k.shares {
		if share.Status == solver.Optimal {
			shares = append(shares, share)
		}
	}
	return shares
}

// assemble makes the part of a pool from its journals. If it cannot, it returns the positions of
// the formulas that they lack. The rest goes with the first formula.
func (st store) assemble(key string, record results.Record) (missing []int, err error) {
	kept := st.readJournals(key)
	shares := make([]screen.Share, len(record.Formulas))
	for i, f := range record.Formulas {
		if shares[i] = kept.shares[f]; shares[i].Status == "" || i == 0 && kept.rest == nil {
			missing = append(missing, i)
		}
	}
	if missing != nil {
		return missing, nil
	}
	result := screen.Merge(screen.Request{Top: int(record.Top), Lowest: record.Lowest, PerClass: record.PerClass}, shares, record.Front())
	return nil, st.save(key, kept.rest.With(result))
}

// forgetJournals removes those of a pool whose part is proven.
func (st store) forgetJournals(key string) error {
	for _, path := range st.journalPaths(key) {
		if err := remove(path); err != nil {
			return err
		}
	}
	return nil
}
