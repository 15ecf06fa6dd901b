fields = { scene = "", delay = 0.1 }

function ready(self)
  wait(self.delay)
  tree.change_scene(self.scene, "dissolve", 1)
end
