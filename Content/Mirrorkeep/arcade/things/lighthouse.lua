-- The goal. It emits "reached" when Wick is at the door, and "lit" when `light` has played its part.

local effects = require("arcade.effects")

local FIREWORKS = { "#ffd24d", "#d6708e", "#9cecf5", "#b4e670" }

function reach(self)
  self:emit("reached")
end

local function let_off_firework(self)
  local place = self:get_global_position() + vec2(math.random(-200, 50), math.random(-85, -35))
  effects.puff(place, FIREWORKS[math.random(#FIREWORKS)], 30)
end

local function climb_and_shine(self, wick)
  local lamp = self:find("Lamp")
  wick.has_control = false
  wait(0.5)
  wick:set_visible(false)
  for stair = 1, 6 do
    effects.play("jump", 1 + stair / 8)
    wait(0.16)
  end

  -- The gallery has no floor for a body to stand on, so a double takes the bow.
  self:spawn("arcade/candle.scene.toml", {
    Transform2D = { position = vec2(-13, -22) },
    AnimatedSprite2D = { clip = "cheer" },
  })
  self.Sprite2D.frame = 1
  lamp:set_visible(true)
  lamp:find("Beams"):tween("Transform2D.scale.x", 0.1, 1.2, "in_sine")
    :to("Transform2D.scale.x", 1, 1.2, "out_sine"):loop()
  effects.play("win")
  effects.shake(5)
  self:every(0.3, let_off_firework)
  wait(1.5)
  self:emit("lit")
end

function light(self, wick)
  self:start(climb_and_shine, self, wick)
end
