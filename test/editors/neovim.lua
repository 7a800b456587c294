-- Works the language server as a writer would, through Neovim's own client. Prints what it saw as JSON.
local given = vim.fn.json_decode(vim.env.PROTODATA_TEST)
local seen = {}
local patience = 30000

local function wait_for(what, is_done)
  assert(vim.wait(patience, is_done, 10), 'Timed out waiting for ' .. what)
end

-- Neovim 0.7, which some Debian releases ship, lacks the calls that later versions require.
local is_modern = vim.fn.has('nvim-0.11') == 1
seen.deprecated = {}
vim.deprecate = function(name) table.insert(seen.deprecated, name) end

local function run()
  local client
  if is_modern then
    loadstring(given.init)()
  else
    client = vim.lsp.start_client({ name = 'protodata', cmd = given.command, root_dir = given.root })
  end
  local function open(path)
    vim.cmd('edit ' .. vim.fn.fnameescape(given.root .. '/' .. path))
    if not is_modern then vim.lsp.buf_attach_client(0, client) end
    wait_for('the server', function()
      local attached = is_modern and vim.lsp.get_clients({ bufnr = 0 })[1] or vim.lsp.get_client_by_id(client)
      client = attached and attached.id
      return attached and attached.initialized
    end)
    return vim.api.nvim_get_current_buf()
  end
  local function ask(method, pattern)
    assert(vim.fn.search(pattern, 'cw') > 0, 'No ' .. pattern)
    local params = vim.lsp.util.make_position_params(0, 'utf-16')
    params.range = { start = params.position, ['end'] = params.position }
    params.context = { diagnostics = {} }
    return vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, patience)[client].result
  end
  local function problems(buffer)
    return vim.tbl_map(function(problem)
      local line = vim.api.nvim_buf_get_lines(buffer, problem.lnum, problem.lnum + 1, true)[1]
      return { text = line:sub(problem.col + 1, problem.end_col), message = problem.message }
    end, vim.diagnostic.get(buffer))
  end

  local page = open(given.page)
  seen.hover = ask('hover', '\\[fact').contents.value
  local jump = is_modern and vim.lsp.util.show_document or vim.lsp.util.jump_to_location
  jump(ask('definition', '\\[fact')[1], 'utf-16')
  seen.definition = vim.trim(vim.api.nvim_get_current_line())

  local line = vim.fn.line('.')
  local yaml = open(given.yaml)
  seen.lens = ask('codeLens', '\\%' .. line .. 'l.')[1].command.title
  vim.cmd(line .. 's/1\\.2/1.5/')
  wait_for('the stale fact', function() return #problems(yaml) > 0 and #problems(page) > 0 end)
  seen.inYaml, seen.inPage, seen.isUnsaved = problems(yaml), problems(page), vim.bo.modified

  local action = ask('codeAction', '\\%' .. line .. 'lHeat')[1]
  seen.action = action.title
  vim.lsp.util.apply_workspace_edit(action.edit, 'utf-16')
  wait_for('the repair', function() return #problems(yaml) + #problems(page) == 0 end)

  vim.api.nvim_set_current_buf(page)
  vim.cmd('write')
  local function complete(text, cursor)
    vim.api.nvim_buf_set_lines(page, -1, -1, true, { text })
    local item = ask('completion', cursor).items[1]
    if is_modern then
      -- Its own completion, which inserts the item at the cursor and ignores where the edit ends.
      vim.o.completeopt = 'menuone,noinsert'
      vim.lsp.completion.enable(true, client, page)
      _G.list_completions = function()
        vim.lsp.completion.get()
        wait_for('the list', function() return vim.fn.pumvisible() == 1 end)
      end
      vim.api.nvim_feedkeys(vim.keycode('i<Cmd>lua list_completions()<CR><C-y><Esc>'), 'x', false)
    else
      vim.lsp.util.apply_text_edits({ item.textEdit }, page, 'utf-16')
    end
    return vim.api.nvim_get_current_line()
  end
  seen.completed = {
    complete('🦋 [fact="damageModifierSet.Moth.Coefficients.He"]', 'He\\zs"'),
    complete('<GuideEntityEmbed Entity="Dyn"/>', 'Dyn\\zs"'),
  }
  seen.server = vim.api.nvim_get_proc_children(vim.fn.getpid())[1]
end

vim.o.hidden = true
local is_fine, failure = pcall(run)
io.stdout:write(vim.fn.json_encode(is_fine and seen or { failure = failure }))
vim.cmd('qall!')
