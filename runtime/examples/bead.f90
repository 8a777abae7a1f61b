program bead_on_oil
  use capdip
  implicit none
  type(capdip_case) :: bead
  double precision :: trim_angle, heights(2)

  call bead%set("contact_angle", 60)
  call bead%set("model", "all-angles")
  call bead%set("radius", "5um")
  call bead%set("viscosity", "970cP")
  call bead%set("tension", 0.0212d0)
  call bead%set("speed", "1.7mm/s")
  call bead%get("trim_angle_rad", trim_angle)
  call bead%heights([0d0, 0d0], [1d0, 2d0], heights)
  print "(f9.7, 2f10.7)", trim_angle, heights
  call bead%free()
end program
