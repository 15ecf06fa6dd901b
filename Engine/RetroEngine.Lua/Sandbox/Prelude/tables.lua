-- The table library. The native functions get only tables without metatables, whose cost is known beforehand.
local host = ...
local charge, raw_metatable, bad_argument = host.charge, host.raw_metatable, host.bad_argument
local error, select, type, tointeger, ult = error, select, type, math.tointeger, math.ult
local native = { concat = table.concat, move = table.move, unpack = table.unpack }

local MAX_RESULTS = 1000000
local SHORT_MOVE = 16 -- Up to here a loop is quicker than the call and its charge.

local function integer(value, number, name)
  return tointeger(value) or bad_argument(number, name, "integer expected, got " .. type(value))
end

local function length(list, name)
  if type(list) ~= "table" then bad_argument(1, name, "table expected, got " .. type(list)) end
  return tointeger(#list) or error("object length is not an integer", 3)
end

local function move(from, first, last, start, to)
  if last - first > SHORT_MOVE and not raw_metatable(from) and not raw_metatable(to) then
    charge(last + 1.0 - first)
    return native.move(from, first, last, start, to)
  end
  local shift = start - first
  if shift > 0 and start <= last then
    for i = last, first, -1 do to[i + shift] = from[i] end
  else
    for i = first, last do to[i + shift] = from[i] end
  end
  return to
end

-- Pays for reading a range, and gives a table without a metatable that holds it.
local function plain(list, first, last)
  charge(last + 1.0 - first)
  return raw_metatable(list) and move(list, first, last, first, {}) or list
end

function table.move(from, first, last, start, to)
  if to == nil then to = from end
  if type(from) ~= "table" then bad_argument(1, "move", "table expected, got " .. type(from)) end
  if type(to) ~= "table" then bad_argument(5, "move", "table expected, got " .. type(to)) end
  return move(from, integer(first, 2, "move"), integer(last, 3, "move"), integer(start, 4, "move"), to)
end

function table.insert(list, ...)
  local count = select("#", ...)
  if count == 1 and type(list) == "table" then
    list[#list + 1] = ...
    return
  end
  local last = length(list, "insert")
  if count ~= 2 then error("wrong number of arguments to 'insert'", 2) end
  local position, value = ...
  position = integer(position, 2, "insert")
  if not ult(position - 1, last + 1) then bad_argument(2, "insert", "position out of bounds") end
  move(list, position, last, position + 1, list)
  list[position] = value
end

function table.remove(list, position)
  local last = length(list, "remove")
  position = position == nil and last or integer(position, 2, "remove")
  if position ~= last and ult(last, position - 1) then bad_argument(2, "remove", "position out of bounds") end
  local value = list[position]
  if position < last then
    move(list, position + 1, last, position, list)
    position = last
  end
  list[position] = nil
  return value
end

function table.concat(list, separator, first, last)
  local size = length(list, "concat")
  first = first == nil and 1 or integer(first, 3, "concat")
  last = last == nil and size or integer(last, 4, "concat")
  return native.concat(plain(list, first, last), separator, first, last)
end

function table.unpack(list, first, last)
  first = first == nil and 1 or integer(first, 2, "unpack")
  last = last == nil and length(list, "unpack") or integer(last, 3, "unpack")
  if last + 1.0 - first > MAX_RESULTS then error("too many results to unpack", 2) end
  return native.unpack(plain(list, first, last), first, last)
end

-- A merge sort, because Lua's quicksort takes pivots from the clock. Equal items keep their order.
local RUN = 6

local function sort_run(items, first, last, before)
  for i = first + 1, last do
    local item, at = items[i], i
    while at > first do
      local other = items[at - 1]
      if before then
        if not before(item, other) then break end
      elseif not (item < other) then
        break
      end
      items[at], at = other, at - 1
    end
    items[at] = item
  end
end

local function merge(from, to, left, middle, last, before)
  local right = middle + 1
  local a, b = from[left], from[right]
  for at = left, last do
    local takes_right
    if before then takes_right = before(b, a) else takes_right = b < a end
    if takes_right then
      to[at], right = b, right + 1
      if right > last then return move(from, left, middle, at + 1, to) end
      b = from[right]
    else
      to[at], left = a, left + 1
      if left > middle then return move(from, right, last, at + 1, to) end
      a = from[left]
    end
  end
end

-- Both tables hold the same items in the range; they end up sorted in the second.
local function sort(spare, items, first, last, before)
  if last - first < RUN then return sort_run(items, first, last, before) end
  local middle = (first + last) // 2
  sort(items, spare, first, middle, before)
  sort(items, spare, middle + 1, last, before)
  merge(spare, items, first, middle, last, before)
end

function table.sort(list, before)
  local last = length(list, "sort")
  if before ~= nil and type(before) ~= "function" then
    bad_argument(2, "sort", "function expected, got " .. type(before))
  end
  local items = move(list, 1, last, 1, {})
  sort(move(items, 1, last, 1, {}), items, 1, last, before)
  move(items, 1, last, 1, list)
end
