local time = 0

local function rays(x, y)
  for step = 0, 23 do
    local angle = time / 2 + step * math.pi / 12
    local dx, dy = math.cos(angle), math.sin(angle)
    canvas.line(x + dx * 8, y + dy * 8, x + dx * 32, y + dy * 32, step % 2 == 0 and "#ffc857" or "#e0707a")
  end
end

local function planet(x, y)
  canvas.circle(x, y, 32, "#484285")
  canvas.fill_circle(x, y, 16, "#3f74c9")
  canvas.fill_ellipse(x - 5, y - 7, 6, 4, "#8fb8f0")
  canvas.ellipse(x, y, 28, 7 + 3 * math.sin(time), "#ece9f7")
end

-- The slices share their edges, with no gap and no pixel drawn twice.
local function pinwheel(x, y)
  local function corner(step)
    local angle = time + step * math.pi / 6
    local reach = step % 2 == 0 and 33 or 15
    return vec2(x + math.cos(angle) * reach, y + math.sin(angle) * reach)
  end
  for step = 0, 11 do
    canvas.fill_polygon({ vec2(x, y), corner(step), corner(step + 1) }, step % 2 == 0 and "#58e0a8" or "#2f8478")
  end
end

local function rings(x, y)
  canvas.circle(x - 10, y + 7, 22, "#ece9f7")
  canvas.circle(x + 10, y + 7, 22, "#ece9f7")
  canvas.circle(x, y - 10, 22, "#ece9f7")
  canvas.flood_fill(x, y + 1, "#ffc857")
  canvas.flood_fill(x, y - 24, "#d8433f")
  canvas.flood_fill(x - 24, y + 14, "#3f74c9")
  canvas.flood_fill(x + 24, y + 14, "#4fa04e")
end

local exhibits = {
  { name = "lines", draw = rays },
  { name = "ellipses", draw = planet },
  { name = "polygons", draw = pinwheel },
  { name = "flood fill", draw = rings },
}

function update(self, dt)
  time = time + dt
  canvas.clear("#0e0c1d")
  canvas.text("Pixel canvas", 8, 14, "#ffc857", 24)
  for index, exhibit in ipairs(exhibits) do
    local left = index * 78 - 72
    canvas.fill_rectangle(left, 52, 74, 104, "#1c1936")
    canvas.rectangle(left, 52, 74, 104, "#332e5e")
    exhibit.draw(left + 37, 94)
    canvas.text(exhibit.name, left + 6, 139, "#8c88ad")
  end
end
