-- A platform that drifts there and back. A static body that moves carries whoever stands on it.

fields = { travel = vec2(64, 0), speed = 55 }

function ready(self)
  local home = self.Transform2D.position:copy()
  local seconds = self.travel:length() / self.speed
  self:tween("Transform2D.position", home + self.travel, seconds, "in_out_sine")
    :to("Transform2D.position", home, seconds, "in_out_sine")
    :loop()
end
