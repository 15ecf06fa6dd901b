-- Finalizers and weak tables. Lua's collector hears of a script's __mode only as Collector.cs explains.
--
-- Lua runs __gc with the hook switched off, so it is never told of a script's. A sentinel that dies with the object
-- puts the object in a queue, and the finalizer runs later as ordinary code.
local host = ...
local collect, raw_metatable, running_script = host.collect, host.raw_metatable, host.running_script
local weak_tables = host.weak_tables
local error, next, pcall, rawget, rawset, type = error, next, pcall, rawget, rawset, type
local native = { setmetatable = setmetatable, collectgarbage = collectgarbage }

local sentinels = setmetatable({}, host.weak_keys)
local queues = {}

local Sentinel = {}
function Sentinel.__gc(sentinel)
  local queue = sentinel.queue
  if queue then
    queue.last = queue.last + 1
    queue[queue.last] = sentinel.object
    sentinel.queue = nil
  end
end

local function watch(object)
  local script = running_script()
  queues[script] = queues[script] or { first = 1, last = 0 }
  sentinels[object] = sentinels[object] or native.setmetatable({ object = object, queue = queues[script] }, Sentinel)
  host.watch_garbage()
end

function setmetatable(object, ...)
  local metatable = ...
  if type(metatable) ~= "table" or type(object) ~= "table" then return native.setmetatable(object, ...) end
  if rawget(metatable, "__mode") ~= nil then weak_tables[object] = true end

  local finalizer = rawget(metatable, "__gc")
  if finalizer == nil then return native.setmetatable(object, ...) end

  rawset(metatable, "__gc", nil)
  local ok, problem = pcall(native.setmetatable, object, metatable)
  rawset(metatable, "__gc", finalizer)
  if not ok then error(problem, 2) end
  watch(object)
  return object
end

-- Runs the finalizers that wait for the running script. As in standard Lua, their errors are dropped.
function host.run_finalizers(of_live_objects_too)
  local queue = queues[running_script()]
  if of_live_objects_too then
    for _, sentinel in next, sentinels do
      if sentinel.queue == queue then Sentinel.__gc(sentinel) end
    end
  end
  while queue and queue.first <= queue.last do
    local object = queue[queue.first]
    queue[queue.first] = nil
    queue.first = queue.first + 1
    sentinels[object] = nil
    local metatable = raw_metatable(object)
    if metatable then pcall(rawget(metatable, "__gc"), object) end
  end
end

-- Most garbage is vectors that die within the tick, which a generational collector reclaims while they are in the
-- cache.
collectgarbage("generational", 10)

-- The collector's pace is the engine's affair, so requests to change it are accepted and ignored.
local ignored = {
  stop = 0, restart = 0, isrunning = true, setpause = 200, setstepmul = 100,
  incremental = "incremental", generational = "incremental",
}

function collectgarbage(option)
  if option == "count" then return native.collectgarbage("count") end
  if ignored[option] then return ignored[option] end
  if option ~= nil and option ~= "collect" and option ~= "step" then
    host.bad_argument(1, "collectgarbage", "invalid option")
  end
  collect()
  host.run_finalizers()
  return option == "step" or 0
end
