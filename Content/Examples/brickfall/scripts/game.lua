-- The whole course of a game, written as one coroutine that waits for things to happen.
local rules = assets.load("rules.toml")
local levels = require("scripts.levels")

local function say(self, text)
  self:find("Message").Label.text = text
end

local function serve(self, level_number)
  say(self, levels[level_number].name .. "\nPress {input:launch}")
  repeat wait() until input.just_pressed("launch")
  say(self, "")
  self:spawn("ball.scene.toml", {
    Transform2D = { position = self:find("Paddle").Transform2D.position + vec2(0, -8) },
    speed = rules.ball.speed + rules.ball.speed_per_level * (level_number - 1),
    direction = vec2(0, -1):rotated(math.random(-30, 30)),
  })
end

-- Tells whether the wall came down before the balls ran out.
local function play_level(self, number)
  self:find("Court/Wall"):build(levels[number])
  while self.lives > 0 do
    serve(self, number)
    repeat wait() until tree.count_in_group("balls") == 0 or tree.count_in_group("bricks") == 0
    if tree.count_in_group("bricks") == 0 then
      for _, ball in ipairs(tree.in_group("balls")) do ball:queue_free() end
      audio.play("sounds/reward.sfx.toml")
      return true
    end

    self.lives = self.lives - 1
    self:find("Lives").Label.value = self.lives
    self:find("Camera").Camera2D.shake = 4
    audio.play("sounds/miss.sfx.toml")
  end
  return false
end

local function keep_record(self)
  local is_record = self.score > saves.get("best", 0)
  if is_record then
    saves.set("best", self.score)
    saves.save("record")
  end
  return is_record
end

function ready(self)
  self.score, self.lives = 0, rules.lives
  self:find("Lives").Label.value = self.lives
  local number = 1
  while levels[number] and play_level(self, number) do
    number = number + 1
  end

  local verdict = levels[number] and "Game over" or "Every wall is down!"
  if keep_record(self) then
    verdict = verdict .. "\nA new record"
  end
  say(self, verdict)
  wait(2.5)
  tree.change_scene("title.scene.toml", "fade")
end

function add_score(self, points)
  self.score = self.score + points
  self:find("Score").Label.value = self.score
end

function give_up(self)
  keep_record(self)
  tree.change_scene("title.scene.toml", "fade")
end
