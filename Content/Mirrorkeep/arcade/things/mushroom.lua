-- A springboard.

local effects = require("arcade.effects")

fields = { speed = 470 }

function throw(self, wick)
  wick:launch(self.speed, true)
  effects.play("spring")
  self:call("play", "spring")
end
