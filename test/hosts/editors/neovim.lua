-- Works on the open file through Neovim's own client, and prints what came of it as JSON.
local seen = {}

local function wait(what, condition)
  assert(vim.wait(120000, condition, 10), "no " .. what)
end

local function ask(method, line, character, more)
  local parameters = vim.tbl_extend("force", {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    position = { line = line, character = character },
  }, more or {})
  local _, reply = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, parameters, 120000))
  return reply.result
end

local function work()
  wait("diagnostics", function() return #vim.diagnostic.get(0) > 0 end)
  local problem = vim.diagnostic.get(0)[1]
  local line = vim.api.nvim_buf_get_lines(0, problem.lnum, problem.lnum + 1, true)[1]
  seen.underlined = line:sub(problem.col + 1, problem.end_col)

  local _, column = vim.str_utfindex(line, problem.col)
  local place = { line = problem.lnum, character = column }
  local actions = ask("codeAction", 0, 0, { range = { start = place, ["end"] = place }, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
  wait("mend", function() return #vim.diagnostic.get(0) == 0 end)

  seen.hover = ask("hover", problem.lnum, column).contents.value
  local labels = vim.tbl_map(function(item) return item.label end, ask("completion", problem.lnum, column + 1))
  seen.completes = vim.tbl_contains(labels, "double")
  seen.definition = ask("definition", problem.lnum, column)[1].range.start.line
  vim.lsp.util.apply_workspace_edit(ask("rename", problem.lnum, column, { newName = "twice" }), "utf-16")
  local edits = ask("formatting", 0, 0, { options = { tabSize = 8, insertSpaces = true } })
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), "utf-16")
  vim.cmd("silent write")
end

local isDone, failure = pcall(work)
io.stdout:write(vim.json.encode(isDone and seen or { failure = failure }))
vim.cmd("qall!")
