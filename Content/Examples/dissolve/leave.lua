fields = { scene = "", delay = 0.1 }

local waited = 0

function update(self, dt)
  waited = waited + dt
  if waited >= fields.delay then
    tree.change_scene(fields.scene, "dissolve", 1)
  end
end
