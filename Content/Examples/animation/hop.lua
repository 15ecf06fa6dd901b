local HEIGHT = "Transform3D.position.y"

function ready(self)
  self:tween(HEIGHT, 1.4, 0.5, "out_quad"):to(HEIGHT, 0.3, 0.9, "out_bounce"):wait(0.3):loop()
end
