-- Uses the plugin as a person would, on a copy of the folder `home`.

local function await(what, condition)
  assert(vim.wait(60000, condition, 20), "waited in vain for " .. what)
end

local function text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
end

local function hover()
  vim.api.nvim_win_set_cursor(0, { 2, 13 })
  vim.lsp.buf.hover()
  await("the type of sum in a floating window", function()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      local floats = vim.api.nvim_win_get_config(window).relative ~= ""
      if floats and text(vim.api.nvim_win_get_buf(window)):find("[Double] -> Double", 1, true) then
        vim.api.nvim_win_close(window, true)
        return true
      end
    end
  end)
end

local function fix()
  vim.api.nvim_win_set_cursor(0, { 2, 23 })
  vim.ui.select = function(actions, _, choose)
    choose(actions[1], 1)
  end
  vim.lsp.buf.code_action()
  await("the fix", function()
    return text(0):find("sum xs / fromIntegral (length xs)", 1, true) and #vim.diagnostic.get(0) == 0
  end)
end

local function haskell()
  vim.cmd("edit loose/Stats.hs")
  await("a diagnostic", function()
    return #vim.diagnostic.get(0) > 0
  end)
  local diagnostic = vim.diagnostic.get(0)[1]
  assert(diagnostic.code == "needs-coercion" and diagnostic.lnum == 1 and diagnostic.col == 22, vim.inspect(diagnostic))
  hover()
  fix()
end

local function sorrel()
  vim.cmd("hide edit loose/Sorts.srl")
  local buffer = vim.api.nvim_get_current_buf()
  assert(vim.bo.filetype == "sorrel" and vim.bo.commentstring == "-- %s", "the file type is " .. vim.bo.filetype)
  await("highlighting and a diagnostic", function()
    return vim.treesitter.highlighter.active[buffer] and #vim.diagnostic.get(0) > 0
  end)

  local query = (vim.treesitter.query.get or vim.treesitter.query.get_query)("sorrel", "highlights")
  local keywords = {}
  for capture, node in query:iter_captures(vim.treesitter.get_parser(buffer):parse()[1]:root(), buffer, 0, 10) do
    if query.captures[capture] == "keyword" then
      table.insert(keywords, (node:start()))
    end
  end
  assert(vim.deep_equal(keywords, { 0 }), "keywords are on the lines " .. vim.inspect(keywords))
end

local function colours()
  vim.cmd("hide edit loose/Colours.srl")
  local buffer = vim.api.nvim_get_current_buf()
  local query = (vim.treesitter.query.get or vim.treesitter.query.get_query)("sorrel", "highlights")
  local node_text = vim.treesitter.get_node_text or vim.treesitter.query.get_node_text
  local last = {} -- the capture that is painted on top
  for capture, node in query:iter_captures(vim.treesitter.get_parser(buffer):parse()[1]:root(), buffer, 0, 10) do
    last[node_text(node, buffer)] = query.captures[capture]
  end
  local found = { last["Data.List"], last["across"], last["42"], last["'c'"] }
  assert(vim.deep_equal(found, { "module", "property", "number", "character" }), vim.inspect(found))
end

-- Opens a file, and returns its server once that is ready.
local function open(file)
  vim.cmd("hide edit " .. file)
  local client
  await("a server for " .. file, function()
    local clients = vim.lsp.get_clients and vim.lsp.get_clients({ bufnr = 0 }) or vim.lsp.buf_get_clients(0)
    client = select(2, next(clients))
    return client and client.initialized
  end)
  return client
end

local function rename()
  open("project/src/Lib.hs")
  vim.api.nvim_win_set_cursor(0, { 4, 0 })
  vim.lsp.buf.rename("result")
  await("the new name in the importer", function()
    local importer = vim.fn.bufnr("project/app/Main.hs")
    return importer > 0 and text(importer):find("print (name, result)", 1, true)
  end)
end

-- The rename has left both Main.hs and the module that it imports unsaved.
local function run()
  vim.api.nvim_buf_set_lines(0, 3, 4, true, { "result = 43" })
  open("project/app/Main.hs")
  local lens
  await("the lens on main", function()
    vim.lsp.codelens.refresh()
    lens = vim.lsp.codelens.get(vim.api.nvim_get_current_buf())[1]
    return lens
  end)
  vim.api.nvim_win_set_cursor(0, { lens.range.start.line + 1, 0 })
  vim.lsp.codelens.run()
  await("the output of the program as it is now", function()
    return vim.bo.buftype == "terminal" and text(0):find('("deep",43)', 1, true)
  end)
  vim.cmd("hide")
end

local function roots()
  local home = vim.fn.getcwd()
  local function expect(file, header, root)
    vim.fn.mkdir(vim.fn.fnamemodify(file, ":h"), "p")
    vim.fn.writefile({ header }, file)
    local found = open(file).config.root_dir
    assert(found == (root and home .. "/" .. root), ("the root of %s is %s"):format(file, found))
  end
  vim.fn.mkdir("repository/.git", "p")
  expect("repository/a/b/C.hs", "", "repository")
  expect("project/src/Deep/Other.hs", "module Deep.Other where", "project")
  expect("project/test/Spec.hs", "", "project")
  expect("plain/A/B/C.srl", "module A.B.C where", "plain")
  expect("src/Scratch.hs", "", "src")
  expect("Scratch.hs", "", nil)
  if vim.lsp.enable then
    vim.lsp.config("sorrel", { root_markers = { "b" } })
    expect("repository/a/b/D.hs", "", "repository/a")
  end
end

local ok, failure = xpcall(function()
  require("sorrel").setup()
  haskell()
  sorrel()
  colours()
  rename()
  run()
  roots()
end, debug.traceback)
io.stdout:write(ok and "all steps passed\n" or failure .. "\n")
vim.cmd(ok and "qall!" or "cquit")
