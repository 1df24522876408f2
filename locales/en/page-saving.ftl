project-followed = The project now has this module at address { $address }, { $line }. Save it to keep that.
