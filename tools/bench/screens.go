package main

import (
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// ordinary times the neighbours of the showcase questions.
func ordinary(b *bench) error {
	const megabytes = 1000
	return b.table([]target{
		{petrol, 1.5, megabytes},
		{"rank C5..12HxO0..2 --pooled --model ron --where bp=60..190 --top 100", 4, megabytes},
		{"rank C10..20HxO0..2 --pooled --model cetane --where bp=180..340,flash=55.. --in-domain --exclude unstable", 4, megabytes},
		{"rank C10..14HxN0..1O0..2 --pooled --exclude unstable", 2, megabytes},
		{"count C5..12HxO0..2 --model ron --in-domain --pooled", 3, megabytes},
		{"rank C30H50O --model logp --exclude unstable", 4, megabytes},
		{"rank C27H46O --model bp --where logp=8..9", 10, megabytes},
		{"pareto C24H48O2 --family ester --high flash,logs --low bp", 10, megabytes},
		{"rank C17H21NO4 --family aromatic --require ester --exclude unstable", 3, megabytes},
		{"count C40H82 --where bp=400..450 --estimate", 2, megabytes},
		{"sample C20H30O2 --exclude unstable", 3, megabytes},
	})
}

// chemistry is a sort of compound that one might screen.
type chemistry struct {
	family string // or ""
	hetero string // as in a formula
	// least and most are the unsaturations that are usual for it.
	least, most int
}

var chemistries = []chemistry{
	{"", "", 0, 4}, {"", "O", 0, 4}, {"", "O2", 0, 4}, {"", "N", 0, 4}, {"", "NO", 0, 3}, {"", "NO2", 0, 2},
	{"alkane", "", 0, 0}, {"cycloalkane", "", 1, 1}, {"alkene", "", 1, 3}, {"aromatic", "O", 4, 5},
	{"alcohol", "O", 0, 2}, {"alcohol", "O2", 0, 1}, {"ether", "O", 0, 2}, {"ether", "O2", 0, 1},
	{"ketone", "O", 1, 3}, {"ester", "O2", 1, 3}, {"acid", "O2", 1, 2}, {"amine", "N", 0, 2},
}

// screenedModels all know nitrogen.
var screenedModels = []string{"bp", "mp", "flash", "density", "logp", "logs", "logvp", "logvisc", "hvap", "tension"}

// screens times seeded requests of the kind that users make, so that speed is judged on more than
// chosen cases. Half are of one formula, and half pool the usual unsaturations of three sizes.
func screens(b *bench) error {
	const count = 100
	type timed struct {
		line string
		y    float64
	}
	var all []timed
	for random := rand.New(rand.NewPCG(1, 1)); len(all) < count; {
		line, err := b.drawScreen(random)
		if err != nil {
			return err
		} else if line == "" {
			continue
		}
		const ranOutOfTime = 3
		u, err := b.measure(b.command(fmt.Sprintf("%s --timeout %v", line, 20*b.y)), ranOutOfTime)
		if err != nil {
			return err
		}
		all = append(all, timed{line, b.inY(u.wall)})
	}
	slices.SortFunc(all, func(p, q timed) int { return int(1e6 * (p.y - q.y)) })
	median, ninth := all[count/2].y, all[count*9/10-1].y
	fmt.Println("| Of 100 screens | Time, Y | Target, Y |\n|---|--:|--:|")
	fmt.Printf("| The median | %.2f | 0.5%s |\n| Nine in ten | %.2f | 3%s |\n", median, b.verdict(median < 0.5), ninth, b.verdict(ninth < 3))
	for _, slow := range all[count-10:] {
		fmt.Printf("| `%s` | %.2f | |\n", slow.line, slow.y)
	}
	return nil
}

// drawScreen returns a command line, or "" if the formula that it drew has no isomer.
func (b *bench) drawScreen(random *rand.Rand) (string, error) {
	c, carbons := chemistries[random.IntN(len(chemistries))], 5+random.IntN(12)
	hydrogens := func(carbons, unsaturation int) int {
		return 2*carbons + 2 + strings.Count(c.hetero, "N") - 2*unsaturation
	}
	formula := fmt.Sprintf("C%dH%d%s", carbons, hydrogens(carbons, c.least+random.IntN(c.most-c.least+1)), c.hetero)
	flags := ""
	if c.family != "" {
		flags = " --family " + c.family
	}
	order := random.Perm(len(screenedModels))
	var limited []string
	for _, i := range order[1 : 2+random.IntN(3)] {
		limited = append(limited, screenedModels[i])
	}
	windows, err := b.windowsFor(formula+flags, limited)
	if err != nil || windows == "" {
		return "", err
	}
	if random.IntN(2) == 0 {
		formula = "--pooled"
		for n := max(5, carbons-2); n <= carbons; n++ {
			formula += fmt.Sprintf(" C%dH%d..%d%s", n, hydrogens(n, c.most), hydrogens(n, c.least), c.hetero)
		}
	}
	for _, flag := range []string{" --lowest", " --in-domain", " --exclude unstable"} {
		if random.IntN(2) == 0 {
			flags += flag
		}
	}
	return fmt.Sprintf("rank %s --model %s --where %s%s", formula, screenedModels[order[0]], windows, flags), nil
}

// windowsFor returns conditions that each hold the middle half of a sample of some isomers.
func (b *bench) windowsFor(isomers string, models []string) (string, error) {
	if _, err := b.measure(b.command("sample " + isomers + " --size 101 --format csv --predict " + strings.Join(models, ","))); err != nil {
		return "", err
	}
	table, err := b.readTable("output")
	if err != nil || len(table) < 2 {
		return "", err
	}
	var windows []string
	for _, name := range models {
		var values []float64
		for _, row := range table[1:] {
			value, err := strconv.ParseFloat(row[slices.Index(table[0], name)], 64)
			if err != nil {
				return "", err
			}
			values = append(values, value)
		}
		slices.Sort(values)
		windows = append(windows, fmt.Sprintf("%s=%.3f..%.3f", name, values[len(values)/4]-0.001, values[3*len(values)/4]+0.001))
	}
	return strings.Join(windows, ","), nil
}

// readTable reads a CSV file from where the commands run.
func (b *bench) readTable(name string) ([][]string, error) {
	f, err := os.Open(filepath.Join(b.dir, name))
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return csv.NewReader(f).ReadAll()
}
