-- The parts of the engine's API that wait or that run other Lua code.
local host = ...
local Node, WAKE, modules = host.node_methods, host.wake_token, host.modules
local error, setmetatable, type, pack, unpack = error, setmetatable, type, table.pack, table.unpack
local yield, isyieldable, running = coroutine.yield, coroutine.isyieldable, coroutine.running
local start, connect, disconnect, is_alive = Node.start, Node.connect, Node.disconnect, Node.is_alive

function wait(seconds)
  if not isyieldable() then error("cannot wait inside this library function", 2) end
  host.sleep(seconds)
  -- If a script resumes the coroutine early, it just goes on waiting.
  repeat until yield() == WAKE
end
local wait = wait

function wait_signal(node, signal)
  local values
  local function receive(...)
    values = values or pack(...)
  end
  connect(node, signal, receive)
  repeat wait() until values or not is_alive(node)
  if is_alive(node) then disconnect(node, signal, receive) end
  if values then return unpack(values, 1, values.n) end
end

local function new_timer(node, seconds, action, repeats)
  if type(seconds) ~= "number" or type(action) ~= "function" then
    error("a timer takes seconds and a function, as in self:after(1, function() ... end)", 2)
  end
  local is_stopped = false
  start(node, function()
    repeat
      wait(seconds)
      if is_stopped then return end
      action(node)
    until not repeats
  end)
  return { stop = function() is_stopped = true end }
end

function Node.after(node, seconds, action)
  return new_timer(node, seconds, action, false)
end

function Node.every(node, seconds, action)
  return new_timer(node, seconds, action, true)
end

local Tween = {}
local TweenMetatable = { __index = Tween, __name = "tween" }

for _, step in ipairs({ "to", "wait", "call", "parallel", "loop", "stop" }) do
  local add = host["tween_" .. step]
  Tween[step] = function(tween, ...)
    add(tween.number, ...)
    return tween
  end
end

function Tween.is_running(tween)
  return host.tween_is_running(tween.number)
end

function Tween.await(tween)
  while host.tween_is_running(tween.number) do wait() end
end

function Node.tween(node, ...)
  local tween = setmetatable({ number = host.tween_new(node) }, TweenMetatable)
  if ... == nil then return tween end
  return tween:to(...)
end

-- The modules that each coroutine is in the middle of loading. A stopped script's marks go with its coroutine.
local loading_in = setmetatable({}, host.weak_keys)
local Loading = { __close = function(mark) mark.loading[mark.path] = nil end }

function require(name)
  local path = host.module_path(name)
  if modules[path] == nil then modules[path] = host.data_of_mod(path) end
  if modules[path] ~= nil then return modules[path] end

  local thread = running()
  local loading = loading_in[thread] or {}
  if loading[path] then error("the module '" .. path .. "' requires itself", 2) end
  local run, own_globals = host.compile_module(path)
  host.prepare_shared_globals(own_globals)
  local _ <close> = setmetatable({ loading = loading, path = path }, Loading)
  loading_in[thread] = loading
  loading[path] = true

  local module = run(name, path)
  if module == nil then module = true end
  modules[path] = module
  return module
end

host.seal_globals()
