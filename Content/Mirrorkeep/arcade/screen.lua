-- The attract loop: a drip comes along, and Wick lands on it.

local GROUND = 100

local function move_to_height(wick, clip, y, seconds, ease)
  wick.AnimatedSprite2D.play = clip
  wick:tween("Transform2D.position.y", y, seconds, ease):await()
end

function ready(self)
  local wick, drip = self:find("Wick"), self:find("Drip")
  while true do
    drip.Transform2D.position.x = 180
    drip:reset_interpolation()
    drip.AnimatedSprite2D.play = "walk"
    drip:tween("Transform2D.position.x", 48, 1.6):to("Transform2D.position.x", -12, 1)
    wait(1.05)

    move_to_height(wick, "jump", GROUND - 32, 0.3, "out_quad")
    move_to_height(wick, "fall", GROUND - 8, 0.25, "in_quad")
    drip.AnimatedSprite2D.play = "flat"
    move_to_height(wick, "cheer", GROUND - 26, 0.25, "out_quad")
    move_to_height(wick, "cheer", GROUND, 0.28, "in_quad")

    wick.AnimatedSprite2D.play = "run"
    wait(1)
  end
end
