fields = { scene = "", delay = 0.1 }

function update(self, dt)
  self.delay = self.delay - dt
  if self.delay <= 0 then
    tree.change_scene(self.scene, "dissolve", 1)
  end
end
