local function say(text)
  tree.find("Status").Label.text = text
end

local function load_game(self)
  if saves.load("example") then
    self.Transform2D.position = saves.get("position", vec2(160, 120))
    self:reset_interpolation()
    say("Loaded save number " .. saves.get("count", 0))
  else
    say("Nothing is saved yet")
  end
end

local function save_game(self)
  saves.set("position", self.Transform2D.position)
  saves.set("count", saves.get("count", 0) + 1)
  say(saves.save("example") and "Saved" or "The disk refused; the last save is kept")
end

function ready(self)
  load_game(self)
end

function update(self, dt)
  local direction = input.vector("ui_left", "ui_right", "ui_up", "ui_down")
  self.Transform2D.position = self.Transform2D.position + direction * 90 * dt
  if input.just_pressed("save") then
    save_game(self)
  elseif input.just_pressed("load") then
    load_game(self)
  end
end
