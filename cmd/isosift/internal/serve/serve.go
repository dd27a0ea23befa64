// Package serve is the page in the browser, and the JSON interface beside it. Both ask package job,
// as the commands do:
//
//	form (form.go) or JSON (api.go) → question → search.go → answer.go, or rows of JSON
//
// The page's scripts, in assets, know no chemistry. They send the form, and show the HTML that comes
// back, which is made of the report's own pieces. guard.go lets nobody else in.
package serve

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/isosift/isosift/catalogue"
	"github.com/isosift/isosift/cmd/isosift/internal/options"
	"github.com/isosift/isosift/internal/memo"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/weights"
)

// The limits, which docs/page.md states.
const (
	mostBytes    = 64 << 10 // of a request's body
	mostFormulas = 2000
	mostAtoms    = 2000 // of a formula, without hydrogens
	mostRows     = 10_000
	// The page draws each row of a ranking, and lists each of a front.
	mostCards, mostPageRows = 100, 2000

	// mostKept is the bytes that the page keeps of its last answer, to give the next one sooner.
	mostKept = 96 << 20

	searchesAtOnce = 4
	// patience is how long a search waits for its turn. One that was just cancelled ends within that.
	patience = 2 * time.Second

	defaultTimeout = time.Minute
	defaultMemory  = 1 << 30
)

// Config is what the user gave the program. A request can add no file to it.
type Config struct {
	Models    []Given[*model.Model]
	Tables    []Given[*weights.Table]
	Catalogue Given[*catalogue.Catalogue]
	// Workers, MaxMemory and Timeout hold for each search. 0 is the default.
	Workers   int
	MaxMemory int64
	Timeout   time.Duration
	// Message words an error for its reader.
	Message func(error) string
}

// Given is something of the user's, with the words that name it on the command line.
type Given[T any] struct {
	Value T
	Paths []string
}

// Server answers on one port of the loopback.
type Server struct {
	config   Config
	listener net.Listener
	token    string
	searches *searches
	// lastWorked is what the page worked out for its last answer.
	lastWorked atomic.Pointer[memo.Memo]
	// models returns the user's, and then those built-in ones whose names are still free.
	models func() []*model.Model
}

// Listen opens a port of 127.0.0.1, or any free one for 0.
func Listen(port int, config Config) (*Server, error) {
	listener, err := net.Listen("tcp4", fmt.Sprintf("127.0.0.1:%d", port))
	if err != nil {
		return nil, err
	}
	config.MaxMemory, config.Timeout = cmp.Or(config.MaxMemory, defaultMemory), cmp.Or(config.Timeout, defaultTimeout)
	s := &Server{config: config, listener: listener, token: rand.Text(), searches: newSearches()}
	s.models = sync.OnceValue(s.readModels)
	return s, nil
}

// Address is where a browser finds the page. It holds the token.
func (s *Server) Address() string {
	return fmt.Sprintf("http://%v/?token=%s", s.listener.Addr(), s.token)
}

// MaxMemory is what all searches may take together.
func (s *Server) MaxMemory() int64 { return searchesAtOnce * s.config.MaxMemory }

// Serve answers until the context ends, which also ends the searches.
func (s *Server) Serve(ctx context.Context) error {
	routes := http.NewServeMux()
	routes.HandleFunc("GET /{$}", s.page)
	routes.HandleFunc("GET /assets/{token}/{name}", s.asset)
	routes.Handle("POST /api/screen", s.endpoint(s.screen))
	routes.Handle("POST /page/answer", s.endpoint(s.answer))
	routes.Handle("POST /page/stop", s.endpoint(s.stop))
	routes.Handle("POST /page/sheet", s.endpoint(s.sheet))
	server := &http.Server{
		Handler:     s.guard(routes),
		BaseContext: func(net.Listener) context.Context { return ctx },
		// A client that stalls is dropped.
		ReadTimeout: 10 * time.Second, WriteTimeout: s.config.Timeout + time.Minute, IdleTimeout: time.Minute, MaxHeaderBytes: mostBytes,
	}
	defer context.AfterFunc(ctx, func() { server.Close() })()
	go s.models() // so that they are ready for the first question
	if err := server.Serve(s.listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func (s *Server) readModels() []*model.Model {
	var models []*model.Model
	for _, given := range s.config.Models {
		models = append(models, given.Value)
	}
	for _, name := range model.Names() {
		if !slices.ContainsFunc(models, func(m *model.Model) bool { return m.Name == name }) {
			m, _ := model.Builtin(name) // it is embedded, and tested
			models = append(models, m)
		}
	}
	return models
}

// start returns the options that each request starts from, and the only files that it can name.
func (s *Server) start() (options.Options, *options.Files) {
	o := options.Options{Workers: s.config.Workers, MaxMemory: s.config.MaxMemory}
	o.Request.Catalogue = s.config.Catalogue.Value
	var tables []*weights.Table
	for _, given := range s.config.Tables {
		tables = append(tables, given.Value)
	}
	return o, options.SealedFiles(s.models(), tables)
}
