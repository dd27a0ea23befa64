package serve

import (
	"maps"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestEachExampleHasAProvenAnswer(t *testing.T) {
	c := start(t, Config{})
	_, page := c.send(c.request(t.Context(), "GET", "/", ""))
	for _, e := range examples() {
		r := c.post("/page/answer", string(e.Form))
		if !strings.Contains(page, e.Title) || e.Emblem == "" || !strings.Contains(r.HTML, "· proven") || strings.Count(r.HTML, `class="card"`) < 3 {
			t.Errorf("%s: got %q and %.300s", e.Title, r.Error, r.HTML)
		}
	}
	if !strings.HasSuffix(page, "</html>\n") || regexp.MustCompile(`(src|href)="(https?:)?//`).MatchString(page) {
		t.Error("the page is cut short, or loads something from elsewhere")
	}
}

func TestAMistakeNamesItsField(t *testing.T) {
	c := start(t, Config{})
	for _, test := range [][3]string{
		{"formula=", "formula", "give a formula"},
		{"formula=C8H19", "formula", "C8H19"},
		{"formula=C8H18&window=bp&from=1&to=2&window=mp&from=x&to=", "window1", "not a number"},
		{"formula=C8H18&window=bp&from=0,5&to=", "window0", "comma"},
		{"formula=C8H18&ring_size=2", "ring_size", "2"},
		{"formula=C8H18&require=ester&exclude=unstabel", "exclude", "unstable"},
		{"formula=C8H18&goal=front&aim1=bp&aim2=bp", "aim", "different"},
		{"formula=C8H18&top=101", "top", "100"},
		{"formula=C4H11N&weights=volume", "weights", "no weight"},
		{"formula=C8H18&weights=(typed)&table=C+1%0A%0ACH3+x", "weights", "line 3"},
		{"formula=C8H18&weights=(typed)&table=C+1%0ACH3", "weights", "line 2"},
	} {
		if r := c.post("/page/answer", test[0]); r.Field != test[1] || !strings.Contains(r.Error, test[2]) {
			t.Errorf("%s: got %q at %q, want %q at %q", test[0], r.Error, r.Field, test[2], test[1])
		}
	}
}

func TestTypedTablesAreReadAsPeopleWriteThem(t *testing.T) {
	for _, text := range []string{"C 1\nCH3 2.5", "group\tweight\r\nC\t1\r\nCH3\t2.5\r\n", "C: 1\n\nCH3:2.5", "C,1\nCH3, 2.5", "\"C\";1\nCH3;2.5"} {
		table, err := readTypedTable(text)
		if err != nil || len(table.Entries()) != 2 || table.Entries()[0].Weight+table.Entries()[1].Weight != 3.5 {
			t.Errorf("%q: got %v and %v", text, table, err)
		}
	}
}

func TestFormulasArePartedOnlyWhereThatIsPlain(t *testing.T) {
	for text, want := range map[string][]string{
		"C8H18 C9H20": {"C8H18", "C9H20"}, " C8H18,C5..6Hx; ": {"C8H18", "C5..6Hx"}, "C8 H18": {"C8 H18"},
		"C5 to C7Hx": {"C5 to C7Hx"}, "CH3 CH2 CH3": {"CH3 CH2 CH3"}, "C2H5 OH": {"C2H5 OH"},
	} {
		if got := splitFormulas(text); !slices.Equal(got, want) {
			t.Errorf("%q: got %q", text, got)
		}
	}
}

func TestWideningLetsAnIsomerIn(t *testing.T) {
	c := start(t, Config{})
	button := regexp.MustCompile(`data-from="([^"]*)" data-to="([^"]*)"`)
	// The octanes have Wiener indices from 58 to 84, and none has 80 to 83.
	for _, test := range [][4]string{{"90", "", "84", ""}, {"", "50", "", "58"}, {"81", "82", "", "84"}} {
		r := c.post("/page/answer", "formula=C8H18&window=wiener&from="+test[0]+"&to="+test[1])
		if got := button.FindStringSubmatch(r.HTML); got == nil || got[1] != test[2] || got[2] != test[3] {
			t.Errorf("%v: got %q in %s", test, got, r.HTML)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	c := start(t, Config{})
	const smarts = "[$(C)&!$(O)]"
	r := c.post("/page/answer", "formula=C4H10&require="+url.QueryEscape(smarts))
	if strings.Contains(r.HTML, smarts) || !strings.Contains(r.text(), "--require '"+smarts+"'") {
		t.Errorf("got %q and %s", r.Error, r.HTML)
	}
}

func TestSheetsAreFoundByNameNumberAndSMILES(t *testing.T) {
	c := start(t, Config{})
	for _, compound := range []string{"ethanol", " 64-17-5 ", "OCC", "InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3"} {
		if r := c.post("/page/sheet", compound); !strings.Contains(r.HTML, "<h2>ethanol</h2>") || !strings.Contains(r.HTML, "46.069 g/mol") {
			t.Errorf("%s: got %q and %.200s", compound, r.Error, r.HTML)
		}
	}
	for _, compound := range []string{"C1CC2CCC1C2", "CC(=O)[O-]", "C[Si](C)(C)C", "CCCCCCCCCC(C)(CC)CCCCC(C)CCCOCCN"} {
		if r := c.post("/page/sheet", compound); r.status != 200 || !strings.Contains(r.HTML, "Normal boiling point") {
			t.Errorf("%s: got %+v", compound, r)
		}
	}
	for compound, words := range map[string]string{"ethanl": "ethanol", "C1CC": "ring", "[Na+].[Cl-]": "fragment", "": "give a name"} {
		if r := c.post("/page/sheet", compound); r.status != 400 || !strings.Contains(r.Error, words) {
			t.Errorf("%s: got %+v", compound, r)
		}
	}
}

// Each question differs from the one before in one thing, so that it takes over whatever it can.
func TestAnAnswerDoesNotDependOnTheOneBefore(t *testing.T) {
	c := start(t, Config{})
	form, _ := url.ParseQuery("formula=C5H8..12O0..1&goal=property&model=ron&window=bp&from=60&to=70&top=3")
	for _, change := range []string{
		"to=150", "from=&to=40", "from=120&to=", "top=20", "window=flash&from=0&to=20", "in_domain=on", "exclude=ether", "exclude=ketone",
		"exclude=&require=ether", "require=", "window=crowding&from=&to=4", "to=5", "window=mass&from=&to=75", "to=90", "rings=0", "model=bp", "per_class=on",
		"goal=front&aim1=bp&aim2=ron&per_class=", "window=flash&from=&to=20", "to=50",
		"goal=shape&weights=(typed)&table=C+1%0AO+2", "table=C+1%0AO+3",
	} {
		changes, _ := url.ParseQuery(change)
		maps.Copy(form, changes)
		after := c.post("/page/answer", form.Encode())
		kept := c.lastWorked.Swap(nil)
		fresh := c.post("/page/answer", form.Encode())
		c.lastWorked.Store(kept)
		if after.Error != "" || after.Files[0].Name != "isomers.csv" {
			t.Fatalf("%s: there are no rows: %q", change, after.Error)
		}
		if got, want := after.Files[0].Text, fresh.Files[0].Text; got != want {
			t.Errorf("%s: got\n%s\nand without the question before\n%s", change, got, want)
		}
	}
}
